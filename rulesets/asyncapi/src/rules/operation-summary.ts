import { defineRule, notBlank } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'Operations have a summary.',
  rationale: 'Catalogs and generated documentation list operations by their summary. A trait may supply it.',
  severity: 'warn',
  given: '#Operation',
  then: { field: 'summary', function: notBlank },
  message: '{{error}} Say in one line what it does.',
  examples: fromDiff(`
  channels:
    sailings: {}
  operations:
    announceSailing:
+     summary: Announces that a ferry has left.
      action: send
      channel:
        $ref: '#/channels/sailings'`),
});
