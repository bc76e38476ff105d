import { HEADER, expectMarks } from '@asynclint/testing';
import { expect, it } from 'vitest';
import { SPEC_RULES } from '../findings.js';

const { fixes, marks } = SPEC_RULES;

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
  const messages = await marks(
    withMessages(` # <- operation-messages-channel
      - $ref: '#/channels/other/messages/x'
      - $ref: '#/channels/other/messages/y'`),
  );
  expect(messages).toEqual([
    'All these messages belong to "#/channels/other", but "channel" is "#/channels/a~1b". Change one or the other.',
  ]);
});

it('is not misled by a YAML alias of a component', async () => {
  const messages = await marks(`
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
  expect(messages).toEqual([
    '"#/components/messages/left" bypasses the channel "#/channels/sailings", through which its messages must be named. Change it to "#/channels/sailings/messages/left".',
  ]);
});

it('says nothing if the channel has to change anyway', async () => {
  const messages = await marks(`
channels: { sailings: { messages: { left: {} } } }
components: { channels: { sailings: {} } }
operations:
  announce:
    action: send
    channel: { $ref: '#/components/channels/sailings' } # <- operation-channel-root
    messages: [{ $ref: '#/channels/sailings/messages/left' }]`);
  expect(messages).toEqual([
    '"#/components/channels/sailings" is not in the root "channels", where the channel of a root operation must point. Add it to "channels", where a $ref will do, and point at its entry there.',
  ]);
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

it("is not misled by a pointer that only starts as the channel's does", async () => {
  const text = `
channels:
  sailings: { messages: { left: { x-other: {} } }, x-spare: { left: {} } }
  bookings: { $ref: '#/components/channels/bookings', messages: { ignored: {} } }
components:
  channels: { bookings: { messages: { booked: {} } } }
operations:
  deeper:
    action: send
    channel: { $ref: '#/channels/sailings' }
    messages:
      - $ref: '#/channels/sailings/messages/left/x-other' # <- operation-messages-channel
  beside:
    action: send
    channel: { $ref: '#/channels/sailings' }
    messages:
      - $ref: '#/channels/sailings/x-spare/left' # <- operation-messages-channel
  sibling:
    action: send
    channel: { $ref: '#/channels/bookings' }
    messages:
      - $ref: '#/channels/bookings/messages/ignored' # <- operation-messages-channel
  elsewhere:
    action: send
    channel: { $ref: '#/channels/sailings' }
    messages:
      - $ref: 'other.yaml#/channels/sailings/messages/left' # <- operation-messages-channel`;
  const other = 'channels: { sailings: { messages: { left: {} } } }';
  await expectMarks({ 'asyncapi.yaml': HEADER + text, 'other.yaml': other }, { only: ['operation-messages-channel'] });
});
