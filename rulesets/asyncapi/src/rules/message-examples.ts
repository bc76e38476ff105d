import { isMultiFormat } from '@asynclint/asyncapi';
import { entryOf, follow, isBroken } from '@asynclint/document';
import { defineFunction, defineRule } from '@asynclint/engine';
import { requiredField } from '../checks/required-field.js';

const ownExamples = requiredField('Message', 'examples', 'Add one with a typical payload.');

const hasExample = defineFunction<never>((message, options, context) => {
  const payload = follow(entryOf(message, 'payload'));
  const examples = entryOf(isMultiFormat(payload) ? follow(payload.schema) : payload, 'examples');
  const mayHaveOne = isBroken(payload) || (Array.isArray(examples) && examples.length > 0);
  return mayHaveOne ? undefined : ownExamples(message, options, context);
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
