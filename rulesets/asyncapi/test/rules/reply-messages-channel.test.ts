import { expect, it } from 'vitest';
import { SPEC_RULES } from '../findings.js';

const { marks } = SPEC_RULES;

it('checks replies under components, and after traits', async () => {
  const messages = await marks(`
channels:
  bookings: { address: bookings, messages: { request: {} } }
  tickets: { address: null, messages: { ticket: {} } }
operations:
  book:
    action: send
    channel: { $ref: '#/channels/bookings' }
    traits: [{ reply: { channel: { $ref: '#/channels/bookings' } } }]
    reply:
      address: { location: $message.header#/replyTo }
      channel: { $ref: '#/channels/tickets' }
      messages: [{ $ref: '#/channels/tickets/messages/ticket' }]
components:
  replyAddresses: { sender: { location: $message.header#/replyTo } }
  replies:
    twoAddresses:
      address: { $ref: '#/components/replyAddresses/sender' } # <- reply-address-channel
      channel: { $ref: '#/channels/bookings' }
    foreign:
      channel: { $ref: '#/channels/tickets' }
      messages: [{ $ref: '#/channels/bookings/messages/request' }] # <- reply-messages-channel
    homeless:
      messages: # <- reply-messages-channel
        - $ref: '#/channels/tickets/messages/ticket'`);
  expect(messages).toEqual([
    'This reply takes its address from the request, but its channel has the address "bookings". Remove "address" here, or set the channel\'s to null.',
    '"#/channels/bookings/messages/request" is not a message of the channel "#/channels/tickets". Add it to the "messages" of that channel and point at it there, or choose another channel.',
    'This reply lists messages, but has no "channel" that they belong to. Add the reply channel.',
  ]);
});
