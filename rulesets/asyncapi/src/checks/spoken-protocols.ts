import { entryOf, protocolOf, type Model } from '@asynclint/rules';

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
export function spokenBy(servers: readonly unknown[]): Set<string> | undefined {
  const families = servers.map((server) => protocolOf(entryOf(server, 'protocol'))?.family);
  if (families.length === 0 || !families.every((family) => family !== undefined)) return undefined;
  return new Set(families.flatMap((family) => [family, ...(ALSO_SPEAKS[family] ?? [])]));
}

/** In most documents each server speaks every protocol that has bindings, and then it does not matter which is where. */
export function allSpeakAll(model: Model): boolean {
  const families = [...new Set(model.objects('Binding').map(({ key }) => key))].flatMap(
    (key) => protocolOf(key)?.family ?? [],
  );
  return model.objects('Server').every(({ value }) => {
    const spoken = spokenBy([value]);
    return !spoken || families.every((family) => spoken.has(family));
  });
}
