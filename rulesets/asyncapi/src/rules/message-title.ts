import { defineRule, notBlank } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'Messages have a title.',
  rationale: 'Generated documentation shows the title as the heading of a message.',
  severity: 'warn',
  given: '#Message',
  then: { field: 'title', function: notBlank },
  message: '{{error}} Give it one that people can read.',
  examples: fromDiff(`
  components:
    messages:
      departed:
        payload:
          type: string
+       title: Ferry departed`),
});
