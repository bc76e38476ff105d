import { defineFunction, defineRule, nearMatches, printValue } from '@asynclint/rules';
import { choices } from '../checks/edits.js';
import { parseRuntimeExpression } from '../checks/runtime-expression.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

const LOOSE = /^\$?(?:[a-z]+\.)?([a-z]+)(?:([#/.]+)([^]*))?$/i;

/** The expression that a slip of the source or the separator was meant to be. */
function correctionOf(text: string): string | undefined {
  const [, word = '', separator = '', rest = ''] = LOOSE.exec(text.trim()) ?? [];
  const source =
    word === 'body'
      ? 'payload'
      : ['header', 'payload'].find((each) => each === word || nearMatches(word, [each]).length > 0);
  if (source === undefined) return undefined;
  // After a dot, further dots probably nest.
  const path = separator === '.' ? rest.replaceAll('.', '/') : rest;
  return `$message.${source}${rest === '' ? '' : `#/${path.replace(/~(?![01])/g, '~0')}`}`;
}

function faultOf(text: string): string {
  if (!/^\$message\.(?:header|payload)\b/.test(text)) return 'it must start with $message.header or $message.payload';
  if (!/^\$message\.\w+#\//.test(text)) return 'what follows the source must be a JSON Pointer that starts with "#/"';
  return 'a JSON Pointer writes "~" as "~0", and "/" within a name as "~1"';
}

const isRuntimeExpression = defineFunction((location) => {
  if (typeof location !== 'string' || parseRuntimeExpression(location)) return undefined;
  const correction = correctionOf(location);
  const remedy = correction ? `Did you mean ${printValue(correction, 200)}?` : 'Write it like "$message.header#/name".';
  const message = `${printValue(location)} is not a runtime expression: ${faultOf(location)}. ${remedy}`;
  return [{ message, ...choices(correction ? [correction] : [], 'value') }];
});

export default defineRule({
  description: 'The `location` of a correlation ID, reply address or parameter is a runtime expression.',
  rationale: `Tools read the value from each message at that location. An expression is \`$message.header\` or \`$message.payload\`,
optionally followed by \`#\` and a JSON Pointer.`,
  specification: SPECIFICATION.v3('runtimeExpression'),
  severity: 'error',
  applyTraits: false,
  given: ['#CorrelationId', '#ReplyAddress', '#Parameter'],
  then: { field: 'location', function: isRuntimeExpression },
  examples: fromDiff(`
  components:
    correlationIds:
      trace:
-       location: $message.headers#traceId
+       location: $message.header#/traceId`),
});
