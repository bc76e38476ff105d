import { defineRule, notBlank } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'Operations have a description.',
  rationale:
    'A summary has no room for when an operation happens and what it guarantees. A trait may supply the description.',
  severity: 'warn',
  given: '#Operation',
  then: { field: 'description', function: notBlank },
  message: '{{error}} Say when it happens and what follows.',
  examples: fromDiff(`
  channels:
    sailings: {}
  operations:
    announceSailing:
      action: send
      channel:
        $ref: '#/channels/sailings'
+     description: Sent at least once, within a minute of casting off.`),
});
