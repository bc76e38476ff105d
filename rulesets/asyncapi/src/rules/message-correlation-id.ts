import { defineFunction, defineRule, entryOf, isObject, type JsonObject } from '@asynclint/rules';
import { suggest } from '../checks/edits.js';
import { fromDiff } from '../examples.js';

const NAMES_ONE = /^(?:x[-_])?(?:correlation|trace|request|req)[-_]?id$/i;

/** A header or a property that is named like a correlation ID, or else a header of that name. */
function likelyLocation(message: JsonObject): string {
  for (const [part, field] of [
    ['header', 'headers'],
    ['payload', 'payload'],
  ] as const) {
    const properties = entryOf(entryOf(message[field], 'schema') ?? message[field], 'properties');
    const name = isObject(properties) ? Object.keys(properties).find((key) => NAMES_ONE.test(key)) : undefined;
    if (name !== undefined) return `$message.${part}#/${name}`;
  }
  return '$message.header#/correlationId';
}

const isDeclared = defineFunction((correlationId, _, { match: { value: message } }) => {
  if (correlationId !== undefined || !isObject(message)) return undefined;
  const location = likelyLocation(message);
  return [{ message: 'There is no correlationId.', ...suggest(`Add one at ${location}`, { value: { location } }) }];
});

export default defineRule({
  description: 'Messages declare a correlation ID.',
  rationale: 'Without one, a message cannot be traced across services or matched to its reply.',
  severity: 'warn',
  given: '#Message',
  then: { field: 'correlationId', function: isDeclared },
  message: '{{subject}} has no correlationId. Add one here or in a trait.',
  examples: fromDiff(`
  components:
    messages:
      departed:
        name: Departed
+       correlationId:
+         location: $message.header#/traceId`),
});
