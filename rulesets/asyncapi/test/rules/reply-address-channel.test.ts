import { expect, it } from 'vitest';
import { SPEC_RULES } from '../findings.js';

const { marks } = SPEC_RULES;

it('reports a reply address only if the channel has an address too', async () => {
  const messages = await marks(`
channels:
  fixed: { address: tickets }
  unknown: { address: null }
  absent: {}
components:
  replies:
    both:
      address: { location: $message.header#/replyTo } # <- reply-address-channel
      channel: { $ref: '#/channels/fixed' }
    byChannel: { channel: { $ref: '#/channels/fixed' } }
    unknown: { address: { location: $message.header#/replyTo }, channel: { $ref: '#/channels/unknown' } }
    absent: { address: { location: $message.header#/replyTo }, channel: { $ref: '#/channels/absent' } }`);
  expect(messages).toEqual([
    'This reply takes its address from the request, but its channel has the address "tickets". Remove "address" here, or set the channel\'s to null.',
  ]);
});
