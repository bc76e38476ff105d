export interface Protocol {
  /** What a client must speak, with or without TLS: `mqtt` for `secure-mqtt`. It is the key of the protocol's bindings. */
  readonly name: string;
  /** The same, except that AMQP 1.0 counts as `amqp`, since brokers commonly speak both. */
  readonly family: string;
  /** If what was asked for is unencrypted, and its encrypted form has a name of its own: that name. */
  readonly encrypted: string | undefined;
}

/** The names that servers give each protocol. `a:b` is an unencrypted form and its encrypted one. */
const NAMES: Readonly<Record<string, string>> = {
  amqp: 'amqp:amqps rabbitmq',
  amqp1: 'amqp1 amqp1s',
  anypointmq: 'anypointmq',
  googlepubsub: 'googlepubsub pubsub',
  http: 'http:https',
  ibmmq: 'ibmmq:ibmmq-secure',
  jms: 'jms',
  kafka: 'kafka:kafka-secure',
  mercure: 'mercure',
  mqtt: 'mqtt:secure-mqtt mqtt5:secure-mqtt mqtts',
  nats: 'nats',
  pulsar: 'pulsar:pulsar+ssl',
  redis: 'redis:rediss',
  ros2: 'ros2',
  sns: 'sns',
  solace: 'solace smf:smfs',
  sqs: 'sqs',
  stomp: 'stomp:stomps',
  ws: 'ws:wss websocket websockets',
};

const PROTOCOLS = new Map<string | undefined, Protocol>();
for (const [name, spellings] of Object.entries(NAMES)) {
  const family = name === 'amqp1' ? 'amqp' : name;
  for (const [plain, encrypted] of spellings.split(' ').map((each) => each.split(':'))) {
    PROTOCOLS.set(plain, { name, family, encrypted });
    if (encrypted) PROTOCOLS.set(encrypted, { name, family, encrypted: undefined });
  }
}

export const PROTOCOL_NAMES: readonly string[] = [...PROTOCOLS.keys()].map(String);

/** What the `protocol` of a server or the key of a binding names. A server may name any protocol, so some are unknown. */
export function protocolOf(name: unknown): Protocol | undefined {
  return typeof name === 'string' ? PROTOCOLS.get(name.toLowerCase()) : undefined;
}
