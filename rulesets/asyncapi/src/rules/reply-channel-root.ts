import { defineRule } from '@asynclint/engine';
import { pointsAtRoot } from '../checks/references/root-pointers.js';

export default defineRule({
  description: 'The reply channel of a root operation is an entry of the root `channels`.',
  rationale: `The application uses the reply channel too, so the root \`channels\` has to list it. A reply under \`components\` may
point anywhere, even if a root operation refers to it.`,
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: pointsAtRoot('Reply', 'the reply channel of a root operation') },
  examples: {
    bad: `
channels:
  bookings: {}
operations:
  book:
    action: send
    channel:
      $ref: '#/channels/bookings'
    reply:
      channel:
        $ref: '#/components/channels/tickets'
components:
  channels:
    tickets: {}`,
    good: `
channels:
  bookings: {}
  tickets: {}
operations:
  book:
    action: send
    channel:
      $ref: '#/channels/bookings'
    reply:
      channel:
        $ref: '#/channels/tickets'`,
  },
});
