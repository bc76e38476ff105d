import { describe, expect, it } from 'vitest';
import { marksOf, VERSION_2 } from './marks.js';

const marks = marksOf('correlation-id-target', 'reply-address-target', 'parameter-target');

const message = (location: string, fields: string, mark: boolean): string => `
components:
  messages:
    sold:
      correlationId:
        location: $message.${location}${mark ? ' # <- correlation-id-target' : ''}
      ${fields}
  schemas:
    Node: { properties: { id: {}, next: { $ref: '#/components/schemas/Node' } } }`;

const NODE = "payload: { $ref: '#/components/schemas/Node' }";
const AVRO =
  "payload: { schemaFormat: 'application/vnd.apache.avro;version=1.9.0', schema: { type: record, name: A, fields: [{ name: id, type: string }] } }";

describe('correlation-id-target', () => {
  it.each([
    ['header#/id', 'name: NoHeaders'],
    ['header#/id', 'headers: { type: object }'],
    ['header#/id', 'headers: { properties: { a: {} }, additionalProperties: { type: string } }'],
    ['header#/id', "headers: { properties: { a: {} }, patternProperties: { '^i': {} } }"],
    ['header#/id', 'headers: { properties: { a: {} }, allOf: [{ oneOf: [{ properties: { id: {} } }] }] }'],
    ['header#/id', "headers: { properties: { a: {} }, allOf: [{ $ref: '#/nowhere' }] }"],
    ['header#/id', 'headers: { properties: { a: {} } }\n      traits: [{ headers: { properties: { id: {} } } }]'],
    ['header#/id', "headers: { properties: { a: {} } }\n      traits: [{ $ref: '#/nowhere' }]"],
    [
      'header#/id',
      'headers: { properties: { a: {} } }\n      bindings: { http: { headers: { properties: { id: {} } } } }',
    ],
    ['header#/correlation_id', 'headers: { properties: { a: {} } }\n      bindings: { amqp: {} }'],
    ['header#no-pointer', 'headers: { properties: { a: {} } }'],
    ['payload', NODE],
    ['payload#/next/next/id', NODE],
    ['payload#/a~1b/0/id', 'payload: { properties: { a/b: { items: { properties: { id: {} } } } } }'],
    ['payload#/id', 'payload: { discriminator: kind, properties: { kind: {} } }'],
    ['payload#/id', 'payload: { schemaFormat: text/custom, schema: { properties: { a: {} } } }'],
    ['payload#/id', AVRO],
  ])('accepts %s with %s', (location, fields) => marks(message(location, fields, false)));

  it.each([
    ['payload#/next/next/key', NODE, '"/next/next/key" is not declared in the payload of message "sold". Declare'],
    ['header#/traceID', 'headers: { properties: { traceId: {} } }', 'Did you mean "traceId"?'],
    ['header#/constructor', 'headers: { properties: { a: {} } }', '"constructor" is not declared in the headers'],
    ['header#/correlation_id', 'headers: { properties: { a: {} } }\n      bindings: { kafka: {} }', 'not declared'],
    ['payload#/id', 'payload: { properties: { data: { properties: { id: {} } } } }', 'Did you mean "#/data/id"?'],
    ['payload#/id/part', 'payload: { properties: { id: { type: string } } }', '"/id/part"'],
    ['payload#/ID', AVRO, 'Did you mean "id"?'],
  ])('reports %s with %s', async (location, fields, words) => {
    expect(await marks(message(location, fields, true))).toEqual([expect.stringContaining(words)]);
  });

  it('reports a location in a trait once, and names the messages that lack it', async () => {
    const messages = await marks(`
components:
  messageTraits:
    traced:
      correlationId:
        location: $message.payload#/id # <- correlation-id-target
  messages:
    a: { traits: [$ref: '#/components/messageTraits/traced'], payload: { properties: { id: {} } } }
    b: { traits: [$ref: '#/components/messageTraits/traced'], payload: { properties: { key: {} } } }
    c:
      traits: [$ref: '#/components/messageTraits/traced']
      correlationId: { description: Its own. }
      payload: { properties: { key: {} } }`);
    expect(messages[0]).toContain('of message "b" and message "c".');
  });
});

describe('reply-address-target', () => {
  const document = (messages: string, mark: string): string => `
channels:
  rpc:
    messages:
      ask: { headers: { properties: { answerTo: {} } } }
      answer: { headers: { properties: { status: {} } } }
operations:
  serve:
    action: receive
    channel: { $ref: '#/channels/rpc' }
    ${messages}
    reply:
      address:
        location: $message.header#/answerTo ${mark}`;

  it('needs it in one message of the channel', () => marks(document('', '')));

  it('needs it in each message that the operation lists', () =>
    marks(document("messages: [$ref: '#/channels/rpc/messages/answer']", '# <- reply-address-target')));
});

describe('parameter-target', () => {
  it('reports a shared parameter once, for the channels in which no message has it', async () => {
    const messages = await marks(`
channels:
  a:
    parameters: { id: { $ref: '#/components/parameters/id' } }
    messages: { has: { payload: { properties: { id: {} } } }, other: { payload: { properties: { key: {} } } } }
  b:
    parameters: { id: { $ref: '#/components/parameters/id' } }
    messages: { lacks: { payload: { properties: { key: {} } } } }
  empty:
    parameters: { id: { $ref: '#/components/parameters/id' } }
components:
  parameters:
    id:
      location: $message.payload#/id # <- parameter-target`);
    expect(messages[0]).toContain('of message "lacks".');
  });

  it('finds the messages of a 2.x channel', () =>
    marks(`${VERSION_2}
channels:
  sales/{id}:
    parameters:
      id:
        location: $message.payload#/id # <- parameter-target
    publish:
      message:
        oneOf: [{ payload: { properties: { key: {} } } }]`));
});
