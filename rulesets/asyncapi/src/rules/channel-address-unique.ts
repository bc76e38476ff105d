import {
  defineFunction,
  defineRule,
  entryOf,
  groupBy,
  hasEntry,
  isObject,
  modelOf,
  parseTemplate,
  printValue,
  protocolOf,
} from '@asynclint/rules';
import type { JsonObject, Pointer, Site } from '@asynclint/rules';
import { mergeRepeated, type Repeatable } from '../checks/merge-repeated.js';
import { isReadable, isVersion2 } from '../checks/objects.js';
import { fromDiff } from '../examples.js';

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
  const values = parseTemplate(address).expressions.map((name) =>
    printValue(entryOf(entryOf(channel.parameters, name), 'enum'), 1000),
  );
  return [...values, ...DESTINATIONS.map((path) => printValue(path.reduce(entryOf, channel.bindings)))].join('\n');
}

/** On WebSockets and HTTP an address is the path of a connection, which commonly carries several channels. */
const isConnection = (protocol: unknown): boolean => ['ws', 'http'].includes(protocolOf(protocol)?.family ?? '');

/** The first channel with an address, by server, and also by list of servers, which many channels may share. */
type Claims = Map<unknown, Site | undefined>;

/** Notes that a channel has an address on some servers, and gives another channel that had it there before. */
function claim(claims: Claims, listed: readonly unknown[], site: Site): Site | undefined {
  const isOther = (first: Site | undefined): boolean => first !== undefined && first.value !== site.value;
  if (claims.has(listed)) return [claims.get(listed)].find(isOther);
  const brokers = listed.filter((server) => isReadable(server) && !isConnection(server.protocol));
  const first = brokers.map((server) => claims.get(server)).find(isOther);
  for (const server of brokers) if (!claims.has(server)) claims.set(server, site);
  // A document without servers stands for one broker.
  claims.set(listed, first ?? (brokers.length > 0 || listed.length === 0 ? site : undefined));
  return first;
}

const addressesAreUnique = defineFunction((_channels, _, { root }) => {
  const model = modelOf(root);
  const byKey = isVersion2(root);
  const addressOf = ({ key, value }: Site): unknown => (byKey ? key : entryOf(value, 'address'));
  const alike = groupBy(model.sites('Channel'), (site) => {
    const address = site.owner?.kind === 'Document' ? addressOf(site) : undefined;
    // An empty address or a bare "/" stands for the connection itself.
    return typeof address === 'string' && address !== '' && address !== '/'
      ? parseTemplate(address).literals.join('{}')
      : undefined;
  });
  const place = (site: Site): Pointer =>
    byKey ? { path: ['channels', site.key], on: 'key' } : { from: site.value as JsonObject, path: ['address'] };
  const problems: Repeatable[] = [];
  for (const sites of alike.values()) {
    if (sites.length < 2) continue;
    const firsts = new Map<string, Claims>();
    for (const site of sites) {
      const channel = site.value;
      if (!isObject(channel) || (channel.bindings !== undefined && !isReadable(channel.bindings))) continue;
      if (isObject(channel.bindings) && Object.keys(channel.bindings).some(isConnection)) continue;
      // What an undeclared expression stands for is unknown, and it has a finding of its own.
      const { names, fault } = parseTemplate(addressOf(site) as string, byKey ? 'rfc6570' : 'braces');
      if (fault || !names.every((name) => hasEntry(channel.parameters, name))) continue;
      const details = detailsOf(channel, addressOf(site) as string);
      const onServer: Claims = firsts.get(details) ?? new Map();
      firsts.set(details, onServer);
      const first = claim(onServer, model.serversOf(channel), site);
      if (!first) continue;
      problems.push({
        message: `Channel ${printValue(first.key)} has the same address on the same server.`,
        remedy: 'Correct the address, or merge the two channels.',
        ...place(site),
        related: [{ message: 'The address is first used here.', ...place(first) }],
      });
    }
  }
  const summary = `${problems.length} channels repeat the address of another channel on the same server. Merge those that share one.`;
  return mergeRepeated(problems, summary);
});

export default defineRule({
  description: 'Channels on the same server have different addresses.',
  rationale: `Two channels with one address are one topic or queue. A receiver of either gets the messages of both,
which neither channel describes. Often the address was copied and not changed.

Addresses that differ only in the names of their parameters are the same. Channels are different if their parameters
have different \`enum\` values, or their bindings name different destinations. WebSocket and HTTP channels may share a
path.`,
  severity: 'warn',
  given: '$.channels',
  then: { function: addressesAreUnique },
  examples: fromDiff(`
  channels:
    departures:
      address: sailings.departed
    arrivals:
-     address: sailings.departed
+     address: sailings.arrived`),
});
