import { fillTemplate, modelOf, type Site } from '@asynclint/asyncapi';
import { entryOf, isObject, printValue, type JsonObject } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { addTo, collapsed } from '../collapse.js';
import { familyOf } from '../protocols.js';
import { isReadable, isVersion2, serverFinder } from '../topology.js';

/** The fields of channel bindings that tell two destinations with one address apart. */
const DESTINATIONS = [
  ['amqp', 'is'],
  ['amqp', 'exchange', 'name'],
  ['amqp', 'exchange', 'vhost'],
  ['amqp', 'queue', 'name'],
  ['amqp', 'queue', 'vhost'],
  ['kafka', 'topic'],
  ['pulsar', 'namespace'],
  ['pulsar', 'persistence'],
  ...['jms', 'anypointmq', 'ibmmq'].map((protocol) => [protocol, 'destinationType']),
  ...['jms', 'anypointmq'].map((protocol) => [protocol, 'destination']),
];

/** What tells a channel from others with a like address: the values of its parameters, and its bindings. */
function detailsOf(channel: JsonObject, address: string): string {
  const values = fillTemplate(address, (name) => printValue(entryOf(entryOf(channel.parameters, name), 'enum'), 1000));
  return [values, ...DESTINATIONS.map((path) => printValue(path.reduce(entryOf, channel.bindings)))].join('\n');
}

/** On WebSockets and HTTP an address is the path of a connection, which commonly carries several channels. */
const isConnection = (protocol: unknown): boolean => ['ws', 'http'].includes(familyOf(protocol) ?? '');

const addressesAreUnique = defineFunction((root) => {
  const byKey = isVersion2(root);
  const addressOf = ({ key, value }: Site): unknown => (byKey ? key : entryOf(value, 'address'));
  const alike = new Map<string, Site[]>();
  for (const site of modelOf(root).sites('Channel')) {
    const address = site.owner?.kind === 'Document' ? addressOf(site) : undefined;
    if (typeof address === 'string' && address.length > 1) addTo(alike, address.replace(/\{[^{}]*\}/g, '{}'), site);
  }
  const serversOf = serverFinder(root);
  const place = (site: Site): Omit<Problem, 'message'> =>
    byKey ? { path: ['channels', site.key], on: 'key' } : { from: site.value as JsonObject, path: ['address'] };
  const problems: Problem[] = [];
  for (const sites of alike.values()) {
    if (sites.length < 2) continue;
    const firsts = new Map<string, Map<unknown, Site>>();
    for (const site of sites) {
      const channel = site.value;
      if (!isObject(channel) || (channel.bindings !== undefined && !isReadable(channel.bindings))) continue;
      if (isObject(channel.bindings) && Object.keys(channel.bindings).some(isConnection)) continue;
      const details = detailsOf(channel, addressOf(site) as string);
      const onServer = firsts.get(details) ?? new Map<unknown, Site>();
      firsts.set(details, onServer);
      const listed = serversOf(channel);
      // A document without servers stands for one broker.
      const servers =
        listed.length === 0 ? [root] : listed.filter((each) => isReadable(each) && !isConnection(each.protocol));
      const first = servers.map((server) => onServer.get(server)).find((other) => other && other.value !== channel);
      for (const server of servers) if (!onServer.has(server)) onServer.set(server, site);
      if (!first) continue;
      problems.push({
        message: `Channel ${printValue(first.key)} has the same address on the same server. Correct the address, or merge the two channels.`,
        ...place(site),
        related: [{ message: 'The address is first used here.', ...place(first) }],
      });
    }
  }
  const summary = `${problems.length} channels repeat the address of another channel on the same server. Merge those that share one.`;
  return collapsed(problems, summary);
});

export default defineRule({
  description: 'Channels on the same server have different addresses.',
  rationale: `Two channels with one address are one topic or queue. A receiver of either gets the messages of both,
which neither channel describes. Often the address was copied and not changed.

Addresses that differ only in the names of their parameters are the same. Channels are different if their parameters
have different \`enum\` values, or their bindings name different destinations. WebSocket and HTTP channels may share a
path.`,
  severity: 'warn',
  given: '$',
  then: { function: addressesAreUnique },
  examples: {
    bad: `
channels:
  departures:
    address: sailings.departed
  arrivals:
    address: sailings.departed`,
    good: `
channels:
  departures:
    address: sailings.departed
  arrivals:
    address: sailings.arrived`,
  },
});
