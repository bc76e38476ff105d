import { defineRule, defined } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'Messages have a content type, or the document has a default one.',
  rationale: 'A schema gives the shape of a payload, and not how it is encoded.',
  severity: 'warn',
  given: '#Message[?(@root.defaultContentType === void 0)]',
  then: { field: 'contentType', function: defined },
  message: '{{subject}} has no contentType. Add one, or give the document a defaultContentType.',
  examples: fromDiff(`
  components:
    messages:
      departed:
        payload:
          type: string
+       contentType: application/json`),
});
