import { defineFunction, entryOf, modelOf } from '@asynclint/rules';
import { check } from '@asynclint/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { stringify } from 'yaml';
import { ASYNCAPI_DIALECT } from '../../../packages/api/src/setup/dialect.js';
import { AVRO, PROTO3, pathsIn, withNode } from './documents.js';
import { defaultRules } from './findings.js';

const RUNS = Number(process.env.ASYNCLINT_TEST_RUNS ?? 120);

const ref = (pointer: string) => ({ $ref: `#/${pointer}` });
const closed = (name: string) => ({ type: 'object', properties: { [name]: { type: 'string' } } });

/** An object with a few of these fields, each with one of its values. */
const someOf = (fields: Record<string, unknown[]>, most: number) =>
  fc
    .uniqueArray(fc.constantFrom(...Object.entries(fields).flatMap(([key, all]) => all.map((one) => [key, one]))), {
      maxLength: most,
      selector: ([key]) => key,
    })
    .map((entries) => Object.fromEntries(entries));

const LABELS = {
  summary: ['Says it.', ' ', null],
  description: ['Tells more.', ''],
  tags: [[{ name: 'a' }], [{ name: 'a' }, { name: 'a' }]],
};

const OF_MESSAGES = {
  ...LABELS,
  name: ['one', 'Two'],
  contentType: ['application/json'],
  correlationId: [{ location: '$message.header#/id' }, { location: '$message.payload#/id' }],
  headers: [closed('id'), closed('ID'), ref('components/schemas/S')],
  examples: [[{ headers: { id: 1 } }], [{ payload: { id: 1 } }]],
  bindings: [{ kafka: {} }, { amqp: {} }, { http: { headers: closed('id') } }],
};

const PAYLOADS = [
  closed('id'),
  closed('other'),
  { schemaFormat: AVRO, schema: { type: 'record', name: 'R', fields: [{ name: 'id', type: 'string' }] } },
  { schemaFormat: PROTO3, schema: 'syntax = "proto3"; message M { string id = 1; }' },
];

const OF_OPERATIONS = {
  ...LABELS,
  security: [[{ type: 'oauth2', scopes: ['read'], flows: {} }]],
  bindings: [{ kafka: {} }, { mqtt: {} }, { http: { query: { properties: { deep: closed('id') } } } }],
  reply: [
    { address: { location: '$message.header#/id' } },
    { channel: ref('channels/b') },
    { channel: ref('channels/b'), messages: [ref('channels/a/messages/own')] },
  ],
};

const withTraits = (fields: Record<string, unknown[]>, shared: string, own: object) =>
  fc
    .tuple(
      someOf(fields, 3),
      fc.array(fc.oneof(someOf(fields, 2), fc.constant(ref(shared))), { minLength: 1, maxLength: 2 }),
      fc.record(own),
    )
    .map(([object, traits, rest]) => ({ ...object, ...rest, traits }));

const message = withTraits(OF_MESSAGES, 'components/messageTraits/t', { payload: fc.constantFrom(...PAYLOADS) });
const operation = withTraits(OF_OPERATIONS, 'components/operationTraits/t', {
  messages: fc.constantFrom(undefined, [ref('channels/a/messages/own')], [ref('channels/a/messages/shared')]),
});

const documents = fc
  .tuple(message, message, message, operation, someOf(OF_MESSAGES, 2), someOf(OF_OPERATIONS, 2))
  .map(([own, shared, unused, send, messageTrait, operationTrait]) => ({
    asyncapi: '3.0.0',
    info: { title: 'Test', version: '1' },
    servers: { dev: { host: 'example.com', protocol: 'kafka' } },
    channels: {
      a: {
        address: 'a.{id}',
        parameters: { id: { location: '$message.header#/id' } },
        messages: { own, shared: ref('components/messages/shared') },
      },
      b: { address: 'b', messages: { shared: ref('components/messages/shared') } },
    },
    operations: { send: { action: 'send', channel: ref('channels/a'), ...send } },
    components: {
      schemas: { S: closed('id') },
      messages: { shared, unused },
      messageTraits: { t: messageTrait },
      operationTraits: { t: operationTrait },
    },
  }));

const RULES = {
  'key-casing': { options: { properties: 'camel' } },
  'message-name-casing': { options: { style: 'camel' } },
};

afterEach(() => vi.restoreAllMocks());

describe('the findings of the built-in rules', () => {
  const lint = (text: string) => check(text, { ruleset: { extends: 'asynclint:asyncapi3/strict', rules: RULES } });

  /** `leastShare` is that of the documents which must do without the whole view, or the test would prove nothing. */
  async function expectSame(texts: fc.Arbitrary<string>, leastShare: number) {
    const inModel = vi.spyOn(ASYNCAPI_DIALECT, 'applyTraitsInModel');
    const property = fc.asyncProperty(texts, async (text) => {
      inModel.mockReturnValueOnce(undefined);
      const inWholeView = await lint(text);
      expect(await lint(text)).toEqual(inWholeView);
    });
    await fc.assert(property, { seed: 5, numRuns: RUNS });
    expect(inModel.mock.results.filter(({ value }) => value).length).toBeGreaterThan(RUNS * leastShare);
  }

  it('are the same with traits in the model as in the whole view', () =>
    expectSame(
      documents.map((document) => stringify(document, { aliasDuplicateObjects: false })),
      0.4,
    ));

  it('are the same where objects are shared by YAML aliases', () =>
    expectSame(
      documents.map((document) => stringify(document)),
      0.4,
    ));

  it('are the same where any node is replaced', () => {
    const changed = documents.chain((whole) => {
      const document = JSON.parse(JSON.stringify(whole));
      const path = fc.constantFrom(...pathsIn(document));
      const value = fc.oneof(
        fc.constantFrom(null, 'x', [], {}, ref('nowhere')),
        path.map((at) => ref(at.join('/'))),
      );
      return fc.tuple(path, value).map(([at, replacement]) => withNode(document, at, replacement));
    });
    return expectSame(changed, 0.2);
  });

  it('count the headers that a trait lends to a request', () =>
    defaultRules('reply-address-target').marks(`
channels:
  a:
    messages:
      m: { traits: [{ headers: { properties: { answerTo: { type: string } } } }] }
operations:
  ask:
    action: send
    channel: { $ref: '#/channels/a' }
    messages: [{ $ref: '#/channels/a/messages/m' }]
    reply:
      address: { location: $message.header#/replyAt } # <- reply-address-target`));

  it('hold no example to what a wrong reference leads to, in a message with traits', () =>
    defaultRules('message-example-valid', 'reference-target').marks(`
components:
  parameters:
    p: { enum: [a] }
  messages:
    m:
      traits: [{ summary: Lent. }]
      payload: { $ref: '#/components/parameters/p' } # <- reference-target
      examples: [{ payload: b }]`));
});

describe('a configuration that changes a built-in rule', () => {
  const document = `
channels:
  a: { messages: { m: { $ref: '#/components/messages/m' } } }
components:
  messages:
    m: { traits: [{ summary: Lent. }] }`;

  const messagesWith = async (change: object) => {
    const ruleset = { extends: 'asynclint:asyncapi3', rules: { 'message-summary': change } };
    return (await check(document, { ruleset, codes: ['message-summary'] })).map((finding) => finding.message);
  };

  it('sees traits along a path of its own', async () => {
    expect(await messagesWith({ given: '$.channels[*].messages[*]' })).toEqual([]);
  });

  it('sees traits along the fields that its own function reads', async () => {
    const read = defineFunction((_message, _, { root }) => {
      const [channel] = modelOf(root).objects('Channel');
      return [String(['messages', 'm', 'summary'].reduce<unknown>(entryOf, channel?.value))];
    });
    expect(await messagesWith({ then: { function: read } })).toEqual(['Lent.']);
  });
});
