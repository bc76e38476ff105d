import { check } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';
import { marksOf, VERSION_2 } from './marks.js';

describe('server variables', () => {
  const marks = marksOf('server-variable-declared', 'server-variable-unused', 'server-variable-enum');

  it('gives a misspelt variable one finding', async () => {
    const messages = await marks(`
servers:
  a:
    host: '{regoin}.example.com' # <- server-variable-declared
    pathname: /{regoin}/{tier}
    variables: { region: {}, tier: {} }`);
    expect(messages).toEqual(['The host uses the variable "regoin", which is not declared. Did you mean "region"?']);
  });

  it('reports an unused variable at its key, and values outside the enum where they are written', () =>
    marks(`
servers:
  a:
    host: example.com
    variables:
      port: { $ref: '#/components/serverVariables/port' } # <- server-variable-unused
components:
  serverVariables:
    port:
      enum: ['1', '2']
      default: '3' # <- server-variable-enum
      examples: ['1', '4'] # <- server-variable-enum
    mistyped: { enum: ['1'], default: 1 }`));

  it('is silent on the consequences of other faults', () =>
    marks(`
servers:
  a: { host: '{region}.example.com', variables: { $ref: '#/nowhere' } }
  b: { host: '{region}.example.com', varaibles: { region: {} } }
  c: { hots: '{region}.example.com', variables: { region: {} } }
  d: { host: example.com, pathName: '/{region}', variables: { region: {} } }`));

  it('reads the url of 2.x', () =>
    marks(`${VERSION_2}\nservers:\n  a: { url: 'example.com:{port}' } # <- server-variable-declared`));
});

it.each([
  ['wss://example.com:443', 'wss', { severity: 1, message: expect.stringContaining('the scheme "wss://"') }],
  ['example.com/feed', 'wss', { message: expect.stringContaining('move the path to "pathname"') }],
  ['tcp://example.com', 'jms', { severity: 2 }],
])('server-host-bare reports %s for %s', async (host, protocol, finding) => {
  const document = `servers: { a: { host: '${host}', protocol: ${protocol} } }`;
  expect(await check(document, { codes: ['server-host-bare'] })).toMatchObject([finding]);
});

it('tag-name-unique reports the entry of the list, not a shared tag', () =>
  marksOf('tag-name-unique')(`
channels:
  a:
    tags:
      - $ref: '#/components/tags/sales'
      - name: Sales
      - $ref: '#/components/tags/sales' # <- tag-name-unique
      - name: sales # <- tag-name-unique
components:
  tags:
    sales: { name: sales }`));

describe('channel-address-unique', () => {
  const marks = marksOf('channel-address-unique');

  it('compares channels that share a server', () =>
    marks(`
servers: { a: { protocol: kafka }, b: { protocol: amqp }, web: { protocol: wss } }
channels:
  onA: { address: sales, servers: [$ref: '#/servers/a'] }
  onB: { address: sales, servers: [$ref: '#/servers/b'] }
  onAll: { address: sales } # <- channel-address-unique
  byId: { address: 'sales.{id}' }
  byKey: { address: 'sales.{key}' } # <- channel-address-unique
  same: { $ref: '#/channels/byId' }
  north: { address: 'shop.{area}', parameters: { area: { enum: [north] } } }
  south: { address: 'shop.{area}', parameters: { area: { enum: [south] } } }
  exchange: { address: jobs, bindings: { amqp: { is: routingKey } } }
  queue: { address: jobs, bindings: { amqp: { is: queue } } }
  ticks: { address: /feed, servers: [$ref: '#/servers/web'] }
  trades: { address: /feed, servers: [$ref: '#/servers/web'] }
  short: { address: x }
  alsoShort: { address: x } # <- channel-address-unique
  root: { address: / }
  alsoRoot: { address: / }
  unknown: { address: null }
  alsoUnknown: { address: null }
components:
  channels:
    spare: { address: sales }`));

  it('compares the keys of 2.x', () =>
    marks(`${VERSION_2}\nchannels:\n  sales/{id}: {}\n  sales/{key}: {} # <- channel-address-unique`));
});

describe('binding-protocol', () => {
  const marks = marksOf('binding-protocol');

  it('holds bindings to the servers of their channel', () =>
    marks(`
servers:
  kafka: { protocol: kafka-secure }
  web: { protocol: wss, bindings: { kafka: {} } } # <- binding-protocol
  custom: { protocol: zeromq }
channels:
  a:
    servers: [$ref: '#/servers/kafka']
    bindings:
      kafka: {}
      x-other: {}
      mqtt: {} # <- binding-protocol
    messages:
      own: { bindings: { amqp: {} } } # <- binding-protocol
      shared: { traits: [$ref: '#/components/messageTraits/both'] }
  b:
    servers: [$ref: '#/servers/web']
    messages:
      shared: { traits: [$ref: '#/components/messageTraits/both'], bindings: { ws: {} } }
  c: { bindings: { nats: {} } }
operations:
  send: { channel: { $ref: '#/channels/a' }, bindings: { nats: {} } } # <- binding-protocol
  lost: { channel: { $ref: '#/nowhere' }, bindings: { nats: {} } }
components:
  messageTraits:
    both: { bindings: { kafka: {}, stomp: {} } }`));

  it('is silent without servers', () => marks('channels: { a: { bindings: { kafka: {} } } }'));

  it('finds the servers of 2.x by name', () =>
    marks(`${VERSION_2}
servers: { a: { protocol: mqtt }, b: { protocol: kafka } }
channels:
  sales:
    servers: [a]
    publish: { bindings: { kafka: {} } } # <- binding-protocol`));
});

describe('security-scope-available', () => {
  const marks = marksOf('security-scope-available');

  it('accepts a scope of any flow, and is silent if a flow is faulty', () =>
    marks(`
components:
  securitySchemes:
    a:
      type: oauth2
      flows: { implicit: { availableScopes: { read: a } }, password: { availableScopes: { write: a } } }
      scopes:
        - read
        - write
        - admin # <- security-scope-available
    b: { type: oauth2, flows: { implicit: { scopes: { read: a } } }, scopes: [read] }
    c: { type: openIdConnect, scopes: [read] }`));

  it('reads the requirements of 2.x', () =>
    marks(`${VERSION_2}
servers:
  a: { security: [{ oauth: [read, admin] }] } # <- security-scope-available
components:
  securitySchemes:
    oauth: { type: oauth2, flows: { implicit: { scopes: { read: a } } } }`));
});

describe('reference-siblings', () => {
  const marks = marksOf('reference-siblings');
  const NAME = "$ref: '#/components/schemas/Name'";

  it('reports only what is lost', () =>
    marks(`
x-tool: { ${NAME}, mode: fast }
components:
  schemas:
    Name: { type: string }
    Short: { ${NAME}, maxLength: 3 } # <- reference-siblings
    Repeats: { ${NAME}, type: string }
    Ignored: { ${NAME}, x-lint-ignore: [component-unused] }
    Data: { default: { ${NAME}, size: 1 } }
    Header: { properties: { x-name: { ${NAME}, maxLength: 3 } } } # <- reference-siblings`));

  it('gives the notes in a file one info, whichever documents use it', async () => {
    const user = (name: string): string => `components: { schemas: { A: { $ref: 'shared.yaml#/${name}' } } }`;
    const shared = "A: { $ref: '#/C', description: One. }\nB: { $ref: '#/C', description: Two. }\nC: {}";
    const files = { 'a-asyncapi.yaml': user('A'), 'b-asyncapi.yaml': user('B'), 'shared.yaml': shared };
    expect(await check(files, { codes: ['reference-siblings'] })).toMatchObject([
      { file: 'shared.yaml', line: 1, severity: 2, message: expect.stringMatching(/^2 references/) },
    ]);
  });

  it('allows notes in a JSON Schema that stands on its own', () =>
    marks({
      'asyncapi.yaml': 'components: { schemas: { A: { $ref: a.yaml } } }',
      'a.yaml': "$schema: http://json-schema.org/draft-07/schema#\nitems: { $ref: '#', description: More. }",
    }));

  it('allows fields beside the $ref of a 2.x channel', () =>
    marks(`${VERSION_2}\nchannels:\n  a: {}\n  b: { $ref: '#/channels/a', servers: [] }`));
});

it('message-payload accepts any payload', () =>
  marksOf('message-payload')(`
components:
  messages:
    none: { name: None } # <- message-payload
    empty: { payload: { type: 'null' } }
    lost: { payload: { $ref: '#/nowhere' } }`));
