import { expect, it } from 'vitest';
import { SPEC_RULES } from '../findings.js';

const { fixes, marks } = SPEC_RULES;

it('holds root objects to the root maps, and fixes a pointer whose target has one root entry', async () => {
  const text = `
servers:
  harbour: { $ref: '#/components/servers/harbour' }
channels:
  sailings/{port}: { $ref: '#/components/channels/sailings' }
  tickets:
    servers:
      - $ref: '#/components/servers/harbour' # <- channel-servers-root
operations:
  book:
    action: send
    channel: { $ref: '#/components/channels/sailings' } # <- operation-channel-root
    messages: [{ $ref: '#/components/channels/sailings/messages/left' }]
    reply:
      channel: { $ref: '#/components/channels/spare' } # <- reply-channel-root
components:
  servers: { harbour: { host: example.com, protocol: mqtt } }
  channels: { sailings: { messages: { left: {} } }, spare: {} }`;
  await marks(text);
  expect(await fixes(text)).toEqual(["'#/servers/harbour'", "'#/channels/sailings~1%7Bport%7D'", undefined]);
});

it('lets components point anywhere, also when the root refers to them', async () => {
  await marks(`
channels:
  sailings: { $ref: '#/components/channels/sailings' }
operations:
  announce: { $ref: '#/components/operations/announce' }
  book:
    action: send
    channel: { $ref: '#/channels/sailings' }
    reply: { $ref: '#/components/replies/ticket' }
  cancel:
    action: send
    channel: { $ref: '#/operations/book/channel' }
components:
  servers: { harbour: { host: example.com, protocol: mqtt } }
  channels:
    sailings: { servers: [{ $ref: '#/components/servers/harbour' }] }
    tickets: {}
  operations:
    announce:
      action: send
      channel: { $ref: '#/components/channels/tickets' }
      reply: { channel: { $ref: '#/components/channels/tickets' } }
  replies:
    ticket: { channel: { $ref: '#/components/channels/tickets' } }`);
});
