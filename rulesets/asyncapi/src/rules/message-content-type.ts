import { entryOf } from '@asynclint/document';
import { defineFunction, defineRule } from '@asynclint/engine';
import { requiredField } from '../checks/required-field.js';

const ownType = requiredField('Message', 'contentType', 'Add one, or give the document a defaultContentType.');

const hasContentType = defineFunction<never>((message, options, context) =>
  entryOf(context.root, 'defaultContentType') === undefined ? ownType(message, options, context) : undefined,
);

export default defineRule({
  description: 'Messages have a content type, or the document has a default one.',
  rationale: 'A schema gives the shape of a payload, and not how it is encoded.',
  severity: 'warn',
  given: '#Message',
  then: { function: hasContentType },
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
      contentType: application/json`,
  },
});
