import { defineRule } from '@asynclint/rules';
import { messagesAreInChannel } from '../checks/references/channel-messages.js';
import { SPECIFICATION } from '../specification.js';

const withReplyMessage = (pointer: string): string => `
channels:
  bookings:
    messages:
      request: {}
  tickets:
    messages:
      ticket: {}
operations:
  book:
    action: send
    channel:
      $ref: '#/channels/bookings'
    reply:
      channel:
        $ref: '#/channels/tickets'
      messages:
        - $ref: '${pointer}'`;

export default defineRule({
  description: 'The messages of a reply point at messages of the reply channel.',
  rationale: `A reply's \`messages\` is a subset of the messages of the reply's own \`channel\`, not of the operation's. A reply that
lists messages therefore needs a channel.`,
  specification: SPECIFICATION.v3('operationReplyObject'),
  severity: 'error',
  given: '#Reply',
  then: { function: messagesAreInChannel },
  examples: {
    bad: withReplyMessage('#/channels/bookings/messages/request'),
    good: withReplyMessage('#/channels/tickets/messages/ticket'),
  },
});
