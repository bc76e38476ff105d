import { expect, it } from 'vitest';
import { SPEC_RULES } from '../findings.js';

const { fixes, marks } = SPEC_RULES;

it('reports a name, a bare pointer, a copy and null, and says what to write', async () => {
  const messages = await marks(`
servers:
  harbour: { host: example.com, protocol: mqtt }
channels:
  sailings:
    servers:
      - harbour # <- reference-required
    messages: { left: {} }
operations:
  announce:
    action: send
    channel: '#/channels/sailings' # <- reference-required
    messages:
      - { name: left, colour: red } # <- reference-required
    reply:
      channel: # <- reference-required`);
  expect(messages).toEqual([
    'Each item of "servers" must be a reference, not "harbour". Write $ref: "#/servers/harbour".',
    '"channel" must be a reference, not "#/channels/sailings". Write $ref: "#/channels/sailings".',
    'Each item of "messages" must be a reference, not the message itself. Declare it in its place, and write $ref: "#/channels/…/messages/…" here.',
    '"channel" must be a reference, not null. Write $ref: "#/channels/…".',
  ]);
});

it('reports a YAML alias of the object at the alias, and accepts an alias of a reference', async () => {
  const messages = await marks(`
channels:
  sailings: &sailings
    messages:
      left: &left
        name: left
operations:
  first:
    action: send
    channel: &pointer { $ref: '#/channels/sailings' }
  second:
    action: send
    channel: *pointer
    messages: # <- reference-required
      - *left
  third:
    action: send
    channel: *sailings # <- reference-required`);
  expect(messages).toEqual([
    'Each item of "messages" must be a reference, not the message itself. Write $ref: "#/channels/sailings/messages/left".',
    '"channel" must be a reference, not the channel itself. Write $ref: "#/channels/sailings".',
  ]);
});

it('renames a misspelt $ref', async () => {
  const text = `
channels: { sailings: {} }
operations:
  announce: { action: send, channel: { ref: '#/channels/sailings' } }`;
  expect(await fixes(text)).toEqual(['$ref']);
});
