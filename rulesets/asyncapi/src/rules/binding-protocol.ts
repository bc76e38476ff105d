import { modelOf, type Model } from '@asynclint/asyncapi';
import { entryOf, findTarget, type JsonObject, type Target } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { addTo, collapsed } from '../checks/merge-repeated.js';
import { familyOf } from '../checks/protocols.js';
import { channelOf, isReadable, messagesOf, serverFinder } from '../checks/topology.js';

/** Other bindings that make sense on a server of a family, since it carries them or is reached through them. */
const ALSO_SPEAKS: Readonly<Record<string, readonly string[]>> = {
  http: ['ws', 'mercure', 'sns', 'sqs', 'googlepubsub', 'anypointmq', 'solace'],
  ws: ['http', 'stomp', 'mqtt', 'amqp', 'nats', 'solace'],
  amqp: ['jms', 'solace'],
  jms: ['amqp', 'ibmmq', 'solace'],
  ibmmq: ['jms'],
  mercure: ['http'],
  mqtt: ['solace', 'ws'],
  sns: ['sqs'],
  solace: ['jms'],
  sqs: ['sns'],
  stomp: ['ws'],
};

/** The families that some servers speak. Undefined if there are no servers, or one of them is not understood. */
function spokenBy(servers: readonly unknown[]): Set<string> | undefined {
  const families = servers.map((server) => familyOf(entryOf(server, 'protocol')));
  if (families.length === 0 || !families.every((family) => family !== undefined)) return undefined;
  return new Set(families.flatMap((family) => [family, ...(ALSO_SPEAKS[family] ?? [])]));
}

/** In most documents each server speaks every protocol that has bindings, and then it does not matter which is where. */
function allSpeakAll(model: Model): boolean {
  const families = [...new Set(model.objects('Binding').map(({ key }) => key))].flatMap((key) => familyOf(key) ?? []);
  return model.objects('Server').every(({ value }) => {
    const spoken = spokenBy([value]);
    return !spoken || families.every((family) => spoken.has(family));
  });
}

interface Use {
  readonly bindings: JsonObject;
  readonly protocol: string;
  readonly onServer: boolean;
}

const bindingsAreSpoken = defineFunction((root, _, { document }) => {
  const model = modelOf(root);
  if (allSpeakAll(model)) return undefined;
  const serversOf = serverFinder(root);
  const known = new Map<unknown, Set<string> | undefined>();
  const [fitting, unfitting]: [Use[], Use[]] = [[], []];
  const use = (holder: unknown, servers: readonly unknown[], onServer = false): void => {
    const bindings = entryOf(holder, 'bindings');
    if (!isReadable(bindings)) return;
    if (!known.has(servers)) known.set(servers, spokenBy(servers));
    for (const protocol of Object.keys(bindings)) {
      const family = familyOf(protocol);
      if (family)
        (known.get(servers)?.has(family) === false ? unfitting : fitting).push({ bindings, protocol, onServer });
    }
  };
  for (const { value } of model.objects('Server')) use(value, [value], true);
  for (const { value } of model.objects('Channel')) {
    const servers = serversOf(value);
    for (const holder of [value, ...messagesOf(value)]) use(holder, servers);
  }
  for (const operation of model.objects('Operation')) {
    const channel = channelOf(operation);
    use(operation.value, isReadable(channel) ? serversOf(channel) : []);
  }
  if (unfitting.length === 0) return undefined;

  // Bindings that are shared, by a reference or a trait, need only one use that fits.
  const placeOf = ({ bindings, protocol }: Use): Target['place'] =>
    (findTarget(bindings, [protocol], true) as Target).place;
  const settled = new Map<unknown, string[]>();
  for (const each of fitting) addTo(settled, placeOf(each).holder?.source, each.protocol);
  const byProtocol = new Map<string, Problem[]>();
  for (const each of unfitting) {
    const { bindings, protocol, onServer } = each;
    const { holder, file } = placeOf(each);
    // What another file holds may serve other applications too, on other brokers.
    if (settled.get(holder?.source)?.includes(protocol) || (!onServer && file.location !== document.source)) continue;
    addTo(settled, holder?.source, protocol);
    const message = onServer
      ? `This server does not speak ${protocol}, so these bindings have no effect. Remove them, or correct its protocol.`
      : `No server of the channel speaks ${protocol}, so these bindings have no effect. Remove them, or add such a server.`;
    addTo(byProtocol, protocol, { message, from: bindings, path: [protocol], on: 'key' });
  }
  return [...byProtocol].flatMap(([protocol, problems]) =>
    collapsed(
      problems,
      `${problems.length} ${protocol} bindings have no effect, since none of their servers speaks ${protocol}. Remove them, or add such a server.`,
    ),
  );
});

export default defineRule({
  description: 'Bindings are for a protocol that one of their servers speaks.',
  rationale: `Bindings for another protocol are never applied. They are usually left from a move between brokers, or
the channel lists the wrong servers.

Protocols that travel together count as spoken, such as STOMP on a WebSocket server. Nothing is reported for a document
without servers, for a server with a custom protocol, or for shared bindings that fit in one of their uses.`,
  severity: 'warn',
  given: '$',
  then: { function: bindingsAreSpoken },
  examples: {
    bad: `
servers:
  harbour:
    host: harbour.example.com
    protocol: mqtt
channels:
  sailings:
    bindings:
      kafka:
        partitions: 3`,
    good: `
servers:
  harbour:
    host: harbour.example.com
    protocol: kafka-secure
channels:
  sailings:
    bindings:
      kafka:
        partitions: 3`,
  },
});
