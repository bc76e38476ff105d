import { describe, it } from 'vitest';
import { component, expectNone, expectOne, inVersion } from './cases.js';

const at = (place: string) => (bindings: string) => component(`${place}Bindings`, `{ ${bindings} }`);
const [server, channel, operation, message] = [at('server'), at('channel'), at('operation'), at('message')];
const withTrait = (own: string, trait: string) =>
  `channels: { a: {} }
operations:
  one: { action: send, channel: { $ref: '#/channels/a' }, bindings: { ${own} }, traits: [{ bindings: { ${trait} } }] }`;

describe('binding-structure', () => {
  it.each([
    [channel('wss: {}'), 'Did you mean "ws"?'],
    [channel('kafak: {}'), 'Did you mean "kafka"?'],
    [channel('zeromq: {}'), 'start the name with "x-"'],
    [channel('constructor: {}'), 'There is no binding for "constructor".'],
    [operation('qos: 1, retain: true'), 'go under its protocol'],
    [channel('kafka: null'), '"kafka" must be an object'],
    [server('ros2: {}'), '"ros2" needs AsyncAPI 3.1.0'],
    [channel('redis: { a: 1, b: 2 }'), 'is reserved and must be empty'],
    [message('mqtt: { qos: 1, retain: true }'), 'Move "qos" and "retain" to the bindings of the operation.'],
    [channel('kafka: { bindingVersion: 0.9.0, other: 1 }'), 'knows no version "0.9.0"'],
    [channel('kafka: { bindingVersion: 0.5 }'), '"bindingVersion" must be a string'],
    [channel('kafka: { bindingVersion: 0.3.0, topicConfiguration: {} }'), 'set "bindingVersion" to "0.4.0" or "0.5.0"'],
    [channel('kafka: { topicConfiguration: { cleanup.policy: [drop] } }'), 'must be "compact" or "delete"'],
    [operation('kafka: { groupId: ferries }'), '{ type: string, const: "ferries" }'],
    [message('kafka: { key: { type: strng } }'), 'Did you mean "string"?'],
    [operation('amqp: { replyTo: a }'), 'has no "replyTo" in the version that applies'],
    [operation('amqp: { deliveryMode: 3 }'), 'must be 1 or 2'],
    [operation('amqp: { expiration: -1 }'), 'must be at least 0'],
    [channel('amqp: { exchange: { durible: true } }'), 'Did you mean "durable"?'],
    [server('mqtt: { lastWill: { qos: 3 } }'), 'must be 0, 1 or 2'],
    [server('mqtt: { maximumPacketSize: big }'), 'must be an integer or a schema'],
    [operation('mqtt: { qos: 3, bindingVersion: 0.1.0 }'), 'must be 0, 1 or 2'],
    [operation('http: { method: get }'), 'Did you mean "GET"?'],
    [message('http: { statusCode: 42 }'), 'must be at least 100'],
    [operation(`nats: { queue: ${'q'.repeat(256)} }`), 'may be at most 255 characters long, but has 256'],
    [channel('pulsar: { namespace: a }'), 'must have "persistence"'],
    [channel('sqs: { queue: { name: a } }'), '"queue" must have "fifoQueue".'],
    [operation('sqs: { queues: [{ nmae: a }] }'), 'An item of "queues" has no field "nmae". Did you mean "name"?'],
    [operation('solace: { destinations: [{ destinationType: pipe }] }'), 'must be "queue" or "topic"'],
    [inVersion('2.6.0', operation('http: { type: request, method: FETCH }')), '"method" must be'],
  ])('reports once: %s', async (text, words) => {
    await expectOne(text, words);
  });

  it.each([
    server('mercure: {}, mqtt5: { sessionExpiryInterval: 60 }, x-own: 1, solace: { msgVpn: a, bindingVersion: 0.2.0 }'),
    server('mqtt: { sessionExpiryInterval: { type: integer }, maximumPacketSize: 1024, x-note: 1 }'),
    channel('kafka: { bindingVersion: latest }, googlepubsub: {}, amqp: { is: queue, queue: { arguments: {} } }'),
    operation('amqp: { replyTo: a, bindingVersion: 0.2.0 }, solace: { priority: { type: integer } }'),
    message('kafka: { key: { type: record, name: Key, fields: [] } }, mqtt: { responseTopic: replies/a }'),
    message('kafka: { key: { type: long } }'),
    message(`kafka: { key: ['null', string] }`),
    inVersion('3.1.0', operation('ros2: { qosPolicies: { reliability: reliable } }')),
    inVersion('2.6.0', operation('http: { type: request, method: GET }')),
    withTrait('amqp: { replyTo: a }', 'amqp: { bindingVersion: 0.2.0 }'),
    withTrait('sqs: { bindingVersion: 0.3.0 }', 'sqs: { queues: [] }'),
  ])('accepts %s', expectNone);

  it('checks an anchor for each place that it stands in', async () => {
    const text = `${operation('mqtt: &m { qos: 1 }')}\n  messageBindings: { two: { mqtt: *m } }`;
    await expectOne(text, 'The mqtt message binding has no field "qos".');
  });
});

describe('binding-schema-object', () => {
  it.each([
    [channel('ws: { query: { type: string } }'), 'Change the type from "string".', 0],
    [channel('ws: { headers: true }'), 'must be of type "object"', 0],
    [operation('http: { query: { type: object } }'), 'Add "properties".', 0],
    [message('http: { headers: { properties: {} } }'), 'Add "type".', 0],
    [message('http: { headers: { type: object, propertes: {} } }'), 'Did you mean "properties"', 0],
    [message('http: { headers: { type: objct, properties: {} } }'), 'Did you mean "object"?', 0],
    [message('jms: { headers: { allOf: [{}] } }'), 'Add "type" and "properties".', 1],
  ])('reports once: %s', async (text, words, severity) => {
    await expectOne(text, words, severity);
  });

  it.each([
    withTrait('http: { query: { properties: {} } }', 'http: { query: { type: object } }'),
    channel(`ws: { query: { $ref: '#/nowhere' } }`),
  ])('accepts %s', expectNone);
});

describe('binding-kafka-registry', () => {
  const document = (bindings: string, servers = '') => `
servers:
  plain: { host: h, protocol: kafka }
  other: { host: h, protocol: kafka, bindings: { kafka: { ${bindings} } } }
channels:
  a:
    servers: [${servers}]
    messages:
      b: { traits: [{ bindings: { kafka: { schemaIdLocation: payload, schemaIdPayloadEncoding: confluent } } }] }`;
  const registry = `schemaRegistryUrl: 'https://example.com'`;

  it.each([
    [document(''), '"schemaIdLocation" and "schemaIdPayloadEncoding" may be given only with a schema registry'],
    [document(registry, `{ $ref: '#/servers/plain' }`), 'no server of the channel has one'],
    [document('schemaRegistryVendor: ibm'), 'Add the URL, or remove the vendor.'],
    [document('schemaRegistryURL: a, schemaRegistryVendor: ibm'), 'Did you mean "schemaRegistryUrl"?'],
  ])('reports once: %s', async (text, words) => {
    await expectOne(text, words);
  });

  it.each([
    document(registry),
    document(registry, `{ $ref: '#/info' }`),
    document(registry, `{ $ref: '#/servers/other' }`),
  ])('accepts %s', expectNone);

  it('only warns in a file of components, which has no servers of its own', async () => {
    await expectOne(message('kafka: { schemaLookupStrategy: a }'), 'no server has one', 1);
  });
});

describe('binding-fields-agree', () => {
  it.each([
    [channel('amqp: { is: queue, exchange: {} }'), '"exchange" has no effect', 0],
    [channel('amqp: { is: routingKey, exchange: {}, queue: {} }'), '"queue" has no effect', 1],
    [channel('amqp: { queue: {} }'), 'defaults to "routingKey"', 1],
    [channel('ibmmq: { destinationType: queue }'), 'requires "queue"', 0],
    [channel('ibmmq: { topic: {}, queue: { objectName: a } }'), '"queue" may not be given', 0],
    [message('ibmmq: { type: jms, headers: a }'), 'only when "type" is "binary"', 0],
  ])('reports once: %s', async (text, words, severity) => {
    await expectOne(text, words, severity);
  });
});
