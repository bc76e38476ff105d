import { check } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';
import { fixes, marks } from './marks.js';

describe('pointers into the root maps', () => {
  it('holds root objects to them, and fixes a pointer whose target has one root entry', async () => {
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

  it('accepts operations in other files that reach a root channel, and only warns of those that do not', async () => {
    const findings = await check(
      {
        'asyncapi.yaml': `
channels: { $ref: ./parts/channels.yaml }
operations:
  own: { action: send, channel: { $ref: './asyncapi.yaml#/channels/sailings' } }
  back: { $ref: './parts/operations.yaml#/back' }
  direct: { $ref: './parts/operations.yaml#/direct' }
  unlisted: { $ref: './parts/operations.yaml#/unlisted' }`,
        'parts/channels.yaml': 'sailings: { messages: { left: {} } }',
        'parts/operations.yaml': `
back:
  action: send
  channel: { $ref: '../asyncapi.yaml#/channels/sailings' }
  messages: [{ $ref: './channels.yaml#/sailings/messages/left' }]
direct: { action: send, channel: { $ref: './channels.yaml#/sailings' } }
unlisted: { action: send, channel: { $ref: '#/spare' } }
spare: {}`,
      },
      { ruleset: 'asynclint:asyncapi3/spec' },
    );
    expect(findings).toMatchObject([{ code: 'operation-channel-root', severity: 1, line: 7 }]);
  });

  it('refuses a root operation in another file that points at a component of the root file', async () => {
    const findings = await check(
      {
        'asyncapi.yaml': `
operations: { announce: { $ref: ./announce.yaml } }
components: { channels: { sailings: {} } }`,
        'announce.yaml': "action: send\nchannel: { $ref: './asyncapi.yaml#/components/channels/sailings' }",
      },
      { ruleset: 'asynclint:asyncapi3/spec' },
    );
    expect(findings).toMatchObject([{ code: 'operation-channel-root', severity: 0, line: 2 }]);
  });
});

describe('messages of a channel', () => {
  const withMessages = (messages: string): string => `
channels:
  a/b:
    messages:
      left ~1: { $ref: '#/components/messages/left' }
      first: { $ref: '#/components/messages/twice' }
      second: { $ref: '#/components/messages/twice' }
  other:
    messages: { x: {}, y: {}, left: { $ref: '#/components/messages/left' } }
components:
  messages: { left: {}, twice: {}, spare: {} }
operations:
  announce:
    action: send
    channel: { $ref: '#/channels/a~1b' }
    messages:${messages}`;

  it('fixes a pointer only if exactly one entry of the channel is that message', async () => {
    const text = withMessages(`
      - $ref: '#/components/messages/left' # <- operation-messages-channel
      - $ref: '#/channels/other/messages/left' # <- operation-messages-channel
      - $ref: '#/components/messages/twice' # <- operation-messages-channel
      - $ref: '#/components/messages/spare' # <- operation-messages-channel
      - $ref: '#/channels/a~1b/messages/first'`);
    await marks(text);
    const fixed = "'#/channels/a~1b/messages/left%20~01'";
    expect(await fixes(text)).toEqual([fixed, fixed, undefined, undefined]);
    await marks(withMessages(` [{ $ref: ${fixed} }]`));
  });

  it('gives one finding when all messages belong to one other channel', async () => {
    await marks(
      withMessages(` # <- operation-messages-channel
      - $ref: '#/channels/other/messages/x'
      - $ref: '#/channels/other/messages/y'`),
    );
  });

  it('is not misled by a YAML alias of a component', async () => {
    await marks(`
components:
  messages: { left: &left { name: left } }
channels:
  sailings: { messages: { left: *left } }
operations:
  announce:
    action: send
    channel: { $ref: '#/channels/sailings' }
    messages:
      - $ref: '#/channels/sailings/messages/left'
      - $ref: '#/components/messages/left' # <- operation-messages-channel`);
  });

  it('says nothing if the channel has to change anyway', async () => {
    await marks(`
channels: { sailings: { messages: { left: {} } } }
components: { channels: { sailings: {} } }
operations:
  announce:
    action: send
    channel: { $ref: '#/components/channels/sailings' } # <- operation-channel-root
    messages: [{ $ref: '#/channels/sailings/messages/left' }]`);
  });

  it('says nothing if the channel cannot be read', async () => {
    await marks(`
components:
  messages: { left: {} }
  operations:
    announce:
      action: send
      channel: { $ref: '#/channels/gone' } # <- invalid-ref
      messages: [{ $ref: '#/components/messages/left' }]`);
  });
});

describe('replies', () => {
  it('checks replies under components, and after traits', async () => {
    await marks(`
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
  });
});
