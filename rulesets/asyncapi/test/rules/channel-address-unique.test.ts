import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('channel-address-unique');

it('compares channels that share a server', async () => {
  const messages = await marks(`
servers: { a: { protocol: kafka }, b: { protocol: amqp }, web: { protocol: wss } }
channels:
  onA: { address: sales, servers: [$ref: '#/servers/a'] }
  onB: { address: sales, servers: [$ref: '#/servers/b'] }
  onAll: { address: sales } # <- channel-address-unique
  byId: { address: 'sales.{id}', parameters: { id: {} } }
  byKey: { address: 'sales.{key}', parameters: { key: {} } } # <- channel-address-unique
  same: { $ref: '#/channels/byId' }
  north: { address: 'shop.{area}', parameters: { area: { enum: [north] } } }
  south: { address: 'shop.{area}', parameters: { area: { enum: [south] } } }
  exchange: { address: jobs, bindings: { amqp: { is: routingKey } } }
  queue: { address: jobs, bindings: { amqp: { is: queue } } }
  ticks: { address: /feed, servers: [$ref: '#/servers/web'] }
  trades: { address: /feed, servers: [$ref: '#/servers/web'] }
  short: { address: x }
  alsoShort: { address: x } # <- channel-address-unique
  root: { address: / }
  alsoRoot: { address: / }
  unknown: { address: null }
  alsoUnknown: { address: null }
components:
  channels:
    spare: { address: sales }`);
  expect(messages).toEqual([
    'Channel "onA" has the same address on the same server. Correct the address, or merge the two channels.',
    'Channel "byId" has the same address on the same server. Correct the address, or merge the two channels.',
    'Channel "short" has the same address on the same server. Correct the address, or merge the two channels.',
  ]);
});

it('compares the keys of 2.x', async () => {
  const messages = await marks(
    `${VERSION_2}\nchannels:\n  sales/{id}: { parameters: { id: {} } }\n  sales/{key}: { parameters: { key: {} } } # <- channel-address-unique`,
  );
  expect(messages).toEqual([
    'Channel "sales/{id}" has the same address on the same server. Correct the address, or merge the two channels.',
  ]);
});

it.each(['${topics.~}', '{~}', '{{env}}.{{~}}'])(
  'leaves addresses like %s to the rules that report them',
  async (form) => {
    const [picked, packed] = ['picked', 'packed'].map((name) => form.replace('~', name));
    expect(await marks(`channels: { a: { address: '${picked}' }, b: { address: '${packed}' } }`)).toEqual([]);
  },
);
