import { defineRule, notBlank } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'Messages have a summary.',
  rationale:
    'A name and a schema do not tell a receiver when a message is sent or what it means. A trait may supply it.',
  severity: 'warn',
  given: '#Message',
  then: { field: 'summary', function: notBlank },
  message: '{{error}} Say in one line what it means.',
  examples: fromDiff(`
  components:
    messages:
      departed:
        name: Departed
+       summary: A ferry has left the quay.`),
});
