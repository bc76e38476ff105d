import { expect, it } from 'vitest';
import { SPEC_RULES } from '../findings.js';

const { marks } = SPEC_RULES;

it('reports a reply written in a root operation, but not one under components', async () => {
  const messages = await marks(`
channels:
  bookings: {}
operations:
  book:
    action: send
    channel: { $ref: '#/channels/bookings' }
    reply:
      channel: { $ref: '#/components/channels/tickets' } # <- reply-channel-root
  cancel:
    action: send
    channel: { $ref: '#/channels/bookings' }
    reply: { $ref: '#/components/replies/ticket' }
components:
  channels: { tickets: {} }
  replies:
    ticket: { channel: { $ref: '#/components/channels/tickets' } }`);
  expect(messages).toEqual([
    '"#/components/channels/tickets" is not in the root "channels", where the reply channel of a root operation must point. Add it to "channels", where a $ref will do, and point at its entry there.',
  ]);
});
