import { defineRule, entryOf, isBroken, schemaOf } from '@asynclint/rules';
import { onObject } from '../checks/objects.js';

const hasExample = onObject(({ value: message }, { subject }) => {
  const schema = schemaOf(message, 'payload').value;
  const isEmpty = (list: unknown): boolean => list === undefined || (Array.isArray(list) && list.length === 0);
  if (!isEmpty(message.examples) || isBroken(message.payload) || entryOf(entryOf(schema, 'examples'), 0) !== undefined)
    return undefined;
  return [{ message: `${subject} has no examples. Add one with a typical payload.`, field: 'examples' }];
});

export default defineRule({
  description: 'Messages have an example.',
  rationale:
    'Readers understand an example faster than a schema, and mock servers send it. The `examples` of the payload schema count too.',
  severity: 'warn',
  given: '#Message',
  then: { function: hasExample },
  examples: {
    bad: `
components:
  messages:
    departed:
      payload:
        type: string`,
    good: `
components:
  messages:
    departed:
      payload:
        type: string
      examples:
        - payload: Dover`,
  },
});
