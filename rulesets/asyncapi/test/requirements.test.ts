import { readFileSync } from 'node:fs';
import { parsePointer } from '@asynclint/document';
import { ROOT, check } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';
import { PRESETS } from '../src/index.js';
import { richDocument, withNode } from './documents.js';

/** A node of the rich document, what replaces it, and where the error belongs if that is not at or below the node. */
type Fault = [pointer: string, value: unknown, place?: string];

const ref = (pointer: string): object => ({ $ref: `#${pointer}` });
const MESSAGE = '/components/messages/departed';
const SCHEMA = '/components/schemas/Sailing';
const FLOW = '/components/securitySchemes/oauth/flows/authorizationCode';
const WEIGHED = '/channels/sailings/messages/weighed';
const ROW = '/components/channels/board/messages/row';
const BOARD = '/components/channels/board/bindings';
const WATCH = '/components/operations/watch/bindings';
const QUAY = '/components/servers/quay/bindings';
const KEYED = '/components/messageBindings/keyed';
const without = (holder: string, field: string): Fault => [`${holder}/${field}`, undefined, holder];

const FAULTS: Record<string, Fault[]> = {
  'document-version': [
    ['/asyncapi', '3.1'],
    ['/asyncapi', '3.1.x'],
  ],
  'key-syntax': [
    ['/servers/a.b', { host: 'example.com', protocol: 'ws' }],
    ['/components/schemas/a b', {}],
  ],
  'document-structure': [
    ...['title', 'version'].map((field) => without('/info', field)),
    ...['host', 'protocol'].map((field) => without('/servers/web', field)),
    ...['action', 'channel'].map((field) => without('/operations/announce', field)),
    ...['authorizationUrl', 'tokenUrl', 'availableScopes'].map((field) => without(FLOW, field)),
    ...['type', 'name', 'in'].map((field) => without('/servers/web/security/0', field)),
    without('/servers/web/security/1', 'scheme'),
    without('/servers/web/security/2', 'openIdConnectUrl'),
    without('/servers/web/security/3', 'in'),
    without('/components/securitySchemes/oauth', 'flows'),
    without('/info/license', 'name'),
    without('/components/tags/sailings', 'name'),
    without('/components/externalDocs/guide', 'url'),
    without('/components/correlationIds/trace', 'location'),
    without('/components/replyAddresses/sender', 'location'),
    without(`${WEIGHED}/payload`, 'schema'),
    ...[
      ...['/id', '/info/termsOfService', '/info/contact/url', '/info/contact/email', '/info/license/url'],
      ...['/components/externalDocs/guide/url', '/servers/web/security/2/openIdConnectUrl'],
      ...[`${FLOW}/authorizationUrl`, `${FLOW}/tokenUrl`, `${FLOW}/refreshUrl`],
    ].map((pointer): Fault => [pointer, '/relative']),
    ['/info/X-team', 1],
    ['/info/x-a b', 1],
    ['/channels/tickets/address', 7],
    ['/components/parameters/port/default', 7],
    ['/operations/announce/action', 'publish'],
    ['/operations/announce/messages', 'departed'],
    ['/servers/web/security/0/in', 'user'],
    ['/servers/web/security/3/in', 'header'],
    ['/components/operationTraits/common/action', 'send'],
    ['/components/operationTraits/common/channel', ref('/channels/sailings')],
    ['/components/operationTraits/common/messages', []],
    ['/components/operationTraits/common/traits', []],
    ['/components/messageTraits/traced/payload', {}],
    ['/components/messageTraits/traced/traits', []],
    [`${MESSAGE}/examples/0`, { name: 'empty' }],
  ],
  'reference-required': [
    ['/channels/sailings/servers/0', { host: 'example.com', protocol: 'kafka' }],
    ['/operations/announce/channel', { address: 'sailings' }],
    ['/operations/announce/messages/0', { name: 'Departed' }],
    ['/operations/announce/reply/channel', { address: 'tickets' }],
    ['/operations/announce/reply/messages/0', { name: 'Ticket' }],
  ],
  'reference-target': [
    [`${MESSAGE}/payload`, ref('/components/schemas')],
    [`${MESSAGE}/headers`, ref('/info/title')],
    [`${MESSAGE}/traits/0`, ref('/components/operationTraits/common')],
    [`${MESSAGE}/bindings`, ref('/components/channelBindings/topic')],
    [`${SCHEMA}/properties/port`, ref('/servers/web')],
    ['/channels/sailings/parameters/port', ref(SCHEMA)],
    ['/operations/announce/messages/0', ref(SCHEMA)],
  ],
  'channel-servers-root': [['/channels/tickets/servers', [ref('/components/servers/quay')]]],
  'operation-channel-root': [['/operations/watch', { action: 'send', channel: ref('/components/channels/board') }]],
  'reply-channel-root': [['/operations/announce/reply', { channel: ref('/components/channels/board') }]],
  'operation-messages-channel': [['/operations/announce/messages/0', ref(MESSAGE)]],
  'reply-messages-channel': [['/operations/announce/reply/messages/0', ref(WEIGHED)]],
  'reply-address-channel': [['/channels/tickets/address', 'tickets', '/operations/announce/reply/address']],
  'channel-address-syntax': ['{port}?a=b', '{port}#a', '{port'].map((text) => ['/channels/sailings/address', text]),
  'channel-address-parameters': [
    ['/channels/sailings/address', '{port}.{pier}'],
    ['/channels/sailings/parameters/pier', {}],
    ['/channels/tickets/parameters', { port: {} }],
  ],
  'location-syntax': ['correlationIds/trace', 'replyAddresses/sender', 'parameters/port'].map((name) => [
    `/components/${name}/location`,
    '$message.topic',
  ]),
  'content-type-syntax': [
    ['/defaultContentType', '*/*'],
    [`${MESSAGE}/contentType`, 'json'],
    ['/components/messageTraits/traced/contentType', 'text/*'],
  ],
  'schema-keywords': [
    [`${SCHEMA}/properties/kind/minLength`, -1],
    [`${SCHEMA}/deprecated`, 'yes'],
    [`${ROW}/payload/schema/type`, ['string', 'null']],
    [`${ROW}/headers/schema/required`, true],
  ],
  'schema-default-type': [[`${SCHEMA}/properties/kind/default`, 1]],
  'schema-discriminator': [
    [`${SCHEMA}/discriminator`, 'colour'],
    [`${SCHEMA}/discriminator`, 'port', SCHEMA],
  ],
  'schema-format-value': [
    [`${WEIGHED}/payload/schemaFormat`, 'avro'],
    [`${WEIGHED}/payload`, { schemaFormat: 'application/xml', schema: { type: 'object' } }],
  ],
  'schema-format-reference': [[`${ROW}/headers/schema/properties/row`, ref(`${WEIGHED}/payload`)]],
  'schema-avro': [
    [`${WEIGHED}/payload/schema`, '{ "type": "string" }'],
    [`${WEIGHED}/payload/schema/fields/0/type`, 'number'],
  ],
  'schema-protobuf': [
    ['/channels/tickets/messages/ticket/payload/schema', { type: 'object' }],
    ['/channels/tickets/messages/ticket/payload/schema', 'message {'],
  ],
  'message-headers-map': [
    [`${WEIGHED}/headers`, { type: 'string' }],
    ['/components/messageTraits/traced/headers', { type: 'array' }],
  ],
  'message-example-valid': [
    [`${MESSAGE}/examples/0/headers/traceId`, 1],
    [`${MESSAGE}/examples/0/payload/next/kind`, 'lower'],
    [`${WEIGHED}/examples/0/payload/tonnes`, 'heavy'],
    [`${ROW}/examples/0/payload`, 1],
  ],
  'binding-structure': [
    [`${BOARD}/pigeon`, {}],
    [`${BOARD}/ws/method`, 'PUT'],
    [`${BOARD}/ws/colour`, 'red'],
    [`${BOARD}/redis`, { database: 1 }],
    [`${BOARD}/amqp/queue/name`, 'q'.repeat(256)],
    [`${BOARD}/amqp`, { is: 'routingKey', exchange: { name: 'e'.repeat(256) } }],
    [`${BOARD}/anypointmq`, { destinationType: 'topic' }],
    [`${BOARD}/jms`, { destinationType: 'exchange' }],
    [`${BOARD}/pulsar`, { namespace: 'a', persistence: 'some' }],
    [`${BOARD}/pulsar`, { persistence: 'persistent' }],
    [`${BOARD}/sqs`, { queue: { name: 'a' } }],
    [`${BOARD}/sns`, { bindingVersion: '0.1.0' }],
    [`${BOARD}/ibmmq`, { destinationType: 'queue', queue: { objectName: 'Q'.repeat(49) } }],
    [`${BOARD}/ibmmq`, { topic: { string: 't'.repeat(10241) } }],
    [`${BOARD}/ibmmq`, { topic: {}, maxMsgLength: 104857601 }],
    [`${WATCH}/http/method`, 'FETCH'],
    [`${WATCH}/mqtt/qos`, 3],
    [`${WATCH}/amqp/expiration`, -1],
    [`${WATCH}/amqp/deliveryMode`, 3],
    [`${WATCH}/nats`, { queue: 'q'.repeat(256) }],
    [`${QUAY}/mqtt/lastWill/qos`, 3],
    [`${QUAY}/jms`, {}],
    [`${QUAY}/ibmmq`, { heartBeatInterval: 1000000 }],
    [`${KEYED}/ibmmq`, { type: 'text' }],
    [`${KEYED}/ibmmq`, { expiry: -1 }],
    ['/components/channelBindings/topic/kafka/partitions', 0],
    ['/components/channelBindings/topic/kafka/replicas', 0],
  ],
  'binding-fields-agree': [
    [`${BOARD}/ibmmq`, { destinationType: 'queue' }],
    [`${BOARD}/ibmmq`, { destinationType: 'queue', queue: { objectName: 'Q' }, topic: {} }],
    [`${KEYED}/ibmmq`, { type: 'string', headers: 'MQFMT_RF_HEADER_2' }],
  ],
  'binding-schema-object': [
    [`${BOARD}/ws/query`, { type: 'string' }],
    [`${BOARD}/ws/headers`, { type: 'object' }],
    [`${WATCH}/http/query`, { type: 'object' }],
    ...['http', 'jms', 'anypointmq'].map((protocol): Fault => [
      `${KEYED}/${protocol}`,
      { headers: { type: 'object' } },
    ]),
  ],
  'binding-kafka-registry': [
    [`${QUAY}/kafka`, { schemaRegistryVendor: 'apicurio' }],
    ['/components/serverBindings/registry/kafka', {}, `${KEYED}/kafka/schemaIdLocation`],
  ],
};

const document = richDocument(3);

describe.each(Object.entries(FAULTS))('%s', (code, faults) => {
  it.each(faults.map(([pointer, value, place = pointer]) => ({ pointer, value, place })))(
    'gives the only error for $value at $pointer',
    async ({ pointer, value, place }) => {
      const text = withNode(document, parsePointer(pointer), value);
      const findings = await check(text, { ruleset: 'asynclint:asyncapi3/spec' });
      const errors = findings.filter(({ severity }) => severity === 0);
      const expected = parsePointer(place);
      expect(
        errors.map(({ code: rule, path }) => [rule, ...path.slice(0, expected.length)].join(' ')),
        errors.map(({ message }) => message).join('\n'),
      ).toEqual([[code, ...expected].join(' ')]);
    },
  );
});

it('docs/conformance.md links every spec rule, and no rule that is not one', () => {
  const page = readFileSync(`${ROOT}/docs/conformance.md`, 'utf8');
  const linked = new Set([...page.matchAll(/\(rules\/([\w-]+)\.md\)/g)].map(([, id]) => id));
  expect([...linked].sort()).toEqual(Object.keys(PRESETS['asynclint:asyncapi3/spec'].rules ?? {}).sort());
});
