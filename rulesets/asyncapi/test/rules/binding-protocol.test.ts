import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('binding-protocol');

it('holds bindings to the servers of their channel', async () => {
  const messages = await marks(`
servers:
  kafka: { protocol: kafka-secure }
  web: { protocol: wss, bindings: { kafka: {} } } # <- binding-protocol
  custom: { protocol: zeromq }
channels:
  a:
    servers: [$ref: '#/servers/kafka']
    bindings:
      kafka: {}
      x-other: {}
      mqtt: {} # <- binding-protocol
    messages:
      own: { bindings: { amqp: {} } } # <- binding-protocol
      shared: { traits: [$ref: '#/components/messageTraits/both'] }
  b:
    servers: [$ref: '#/servers/web']
    messages:
      shared: { traits: [$ref: '#/components/messageTraits/both'], bindings: { ws: {} } }
  c: { bindings: { nats: {} } }
operations:
  send: { channel: { $ref: '#/channels/a' }, bindings: { nats: {} } } # <- binding-protocol
  lost: { channel: { $ref: '#/nowhere' }, bindings: { nats: {} } }
components:
  messageTraits:
    both: { bindings: { kafka: {}, stomp: {} } }`);
  expect(messages).toEqual([
    'This server does not speak kafka, so these bindings have no effect. Remove them, or correct its protocol.',
    'No server of the channel speaks mqtt, so these bindings have no effect. Remove them, or add such a server.',
    'No server of the channel speaks amqp, so these bindings have no effect. Remove them, or add such a server.',
    'No server of the channel speaks nats, so these bindings have no effect. Remove them, or add such a server.',
  ]);
});

it('is silent without servers', () => marks('channels: { a: { bindings: { kafka: {} } } }'));

it('finds the servers of 2.x by name', async () => {
  const messages = await marks(`${VERSION_2}
servers: { a: { protocol: mqtt }, b: { protocol: kafka } }
channels:
  sales:
    servers: [a]
    publish: { bindings: { kafka: {} } } # <- binding-protocol`);
  expect(messages).toEqual([
    'No server of the channel speaks kafka, so these bindings have no effect. Remove them, or add such a server.',
  ]);
});
