import { defineRule } from '@asynclint/engine';
import { requiredText } from '../checks/required-text.js';

export default defineRule({
  description: 'Operations have a description.',
  rationale:
    'A summary has no room for when an operation happens and what it guarantees. A trait may supply the description.',
  severity: 'warn',
  given: '#Operation',
  then: { function: requiredText('Operation', 'description', 'Say when it happens and what follows.') },
  examples: {
    bad: `
channels:
  sailings: {}
operations:
  announceSailing:
    action: send
    channel:
      $ref: '#/channels/sailings'`,
    good: `
channels:
  sailings: {}
operations:
  announceSailing:
    action: send
    channel:
      $ref: '#/channels/sailings'
    description: Sent at least once, within a minute of casting off.`,
  },
});
