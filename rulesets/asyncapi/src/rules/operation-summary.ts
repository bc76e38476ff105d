import { defineRule } from '@asynclint/engine';
import { requiredText } from '../checks/required-text.js';

export default defineRule({
  description: 'Operations have a summary.',
  rationale: 'Catalogs and generated documentation list operations by their summary. A trait may supply it.',
  severity: 'warn',
  given: '#Operation',
  then: { function: requiredText('Operation', 'summary', 'Say in one line what it does.') },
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
    summary: Announces that a ferry has left.
    action: send
    channel:
      $ref: '#/channels/sailings'`,
  },
});
