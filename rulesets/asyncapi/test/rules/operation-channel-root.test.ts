import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';
import { SPEC_RULES } from '../findings.js';

const { marks } = SPEC_RULES;

it('reports a root operation whose channel is a component', async () => {
  const messages = await marks(`
operations:
  book:
    action: send
    channel: { $ref: '#/components/channels/bookings' } # <- operation-channel-root
components:
  channels: { bookings: {} }`);
  expect(messages).toEqual([
    '"#/components/channels/bookings" is not in the root "channels", where the channel of a root operation must point. Add it to "channels", where a $ref will do, and point at its entry there.',
  ]);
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
