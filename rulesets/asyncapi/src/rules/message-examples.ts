import { defineRule, entryOf, isBroken, schemaOf } from '@asynclint/rules';
import { isEmptyList, onObject } from '../checks/objects.js';
import { fromDiff } from '../examples.js';

const hasExample = onObject(({ value: message }, { subject }) => {
  const schema = schemaOf(message, 'payload').value;
  if (
    !isEmptyList(message.examples) ||
    isBroken(message.payload) ||
    entryOf(entryOf(schema, 'examples'), 0) !== undefined
  )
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
  examples: fromDiff(`
  components:
    messages:
      departed:
        payload:
          type: string
+       examples:
+         - payload: Dover`),
});
