import { defineRule, notBlank } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'Messages have a name.',
  rationale: 'Code generators name a type after it, and otherwise invent one that changes with the document.',
  severity: 'warn',
  given: '#Message',
  then: { field: 'name', function: notBlank },
  message: '{{error}} Give it one that programs can use.',
  examples: fromDiff(`
  components:
    messages:
      departed:
        payload:
          type: string
+       name: Departed`),
});
