/** Names of protocols, in servers and in bindings, by the protocol that they are a version or a secure form of. */
const FAMILIES: Readonly<Record<string, readonly string[]>> = {
  amqp: ['amqps', 'amqp1', 'amqp1s'],
  anypointmq: [],
  googlepubsub: [],
  http: ['https'],
  ibmmq: ['ibmmq-secure'],
  jms: [],
  kafka: ['kafka-secure'],
  mercure: [],
  mqtt: ['mqtts', 'secure-mqtt', 'mqtt5'],
  nats: [],
  pulsar: ['pulsar+ssl'],
  redis: ['rediss'],
  ros2: [],
  sns: [],
  solace: ['smf', 'smfs'],
  sqs: [],
  stomp: ['stomps'],
  ws: ['wss', 'websocket', 'websockets'],
};

const FAMILY_OF = new Map(
  Object.entries(FAMILIES).flatMap(([family, names]) => [family, ...names].map((name) => [name, family] as const)),
);

/** The family of a protocol, such as `mqtt` for `secure-mqtt`. A server may name any protocol, so some have none. */
export function familyOf(protocol: unknown): string | undefined {
  return typeof protocol === 'string' ? FAMILY_OF.get(protocol.toLowerCase()) : undefined;
}
