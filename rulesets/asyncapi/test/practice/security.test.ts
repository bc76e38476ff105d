import { check } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';
import { marksOf, VERSION_2 } from './marks.js';

it('production-server-encryption warns of plain text, and informs of TLS that is not declared', async () => {
  const document = `
servers:
  prod: { host: example.com, protocol: MQTT }
  prod-port: { host: 'example.com:8883', protocol: mqtt }
  prod-scheme: { host: example.com, protocol: kafka, security: [{ type: plain, description: SASL_SSL }] }
  prod-secure: { host: example.com, protocol: wss }
  prod-sidecar: { host: 'localhost:1883', protocol: mqtt }
  prod-nats: { host: example.com, protocol: nats }
  staging: { host: example.com, protocol: mqtt }`;
  expect(await check(document, { codes: ['production-server-encryption'] })).toMatchObject([
    { line: 3, severity: 1 },
    { line: 4, severity: 2 },
    { line: 5, severity: 2 },
  ]);
});

describe('url-credentials', () => {
  const SECRET = 'tide0table0of0the0north';

  it.each([
    `host: 'purser:${SECRET}@example.com'`,
    `host: 'amqp://purser:${SECRET}@example.com/fleet'`,
    `host: 'purser:${SECRET}/1@example.com'`,
    `host: '${SECRET}@example.com'`,
    `host: 'example.com?token=${SECRET}'`,
    `host: example.com, pathname: '/feed?v=1&api_key=${SECRET}'`,
    `host: 'purser:{word}@example.com', variables: { word: { default: ${SECRET} } }`,
    `host: example.com, externalDocs: { url: 'https://a:${SECRET}@example.com' }`,
    `host: example.com, bindings: { kafka: { schemaRegistryUrl: 'https://a:${SECRET}@example.com' } }`,
  ])('reports %s, and no rule prints the secret', async (fields) => {
    const findings = await check(`servers: { production: { protocol: amqp, ${fields} } }`);
    expect(findings.filter(({ code }) => code === 'url-credentials')).toHaveLength(1);
    expect(JSON.stringify(findings)).not.toContain(SECRET);
  });

  it.each([
    "host: '{user}:{password}@example.com'",
    "host: 'user:<password>@example.com'",
    "host: 'guest@example.com:5671'",
    "host: example.com, pathname: '/feed?token={token}&page=2&api_key=YOUR_KEY'",
    "host: example.com, externalDocs: { url: 'https://example.com:8443/@fleet/docs?from=a:b@c' }",
  ])('accepts %s', (fields) => marksOf('url-credentials')(`servers: { a: { ${fields} } }`));
});

describe('markdown-script', () => {
  const count = async (description: string): Promise<number> => {
    const document = `components: { schemas: { A: { description: ${JSON.stringify(description)} } } }`;
    return (await check(document, { codes: ['markdown-script'] })).length;
  };

  it.each([
    'A <SCRIPT src=x></SCRIPT>',
    '<img alt=">" src=x onerror=run()>',
    '[map](javascript:run())',
    '<a href="javascript:run()">map</a>',
    'One ` tick, then <script>run()</script>',
    '<div>\n`<script>run()</script>`\n</div>',
    '```\ncode\n```\n<script>run()</script>',
    '- item\n\n    <script>run()</script>',
  ])('reports %j', async (text) => expect(await count(text)).toBe(1));

  it.each([
    'Load it with `<script>` or ``a ` <script>``.',
    '```html\n<script>run()</script>\n```',
    'Text\n\n    <script>run()</script>',
    'In JavaScript: set online=true where a <b and <b>bold</b>.',
    'A List<script_id> or \\<script>.',
  ])('accepts %j', async (text) => expect(await count(text)).toBe(0));
});

describe('operation-security', () => {
  const marks = marksOf('operation-security');

  it('needs security on the operation, or on each of its servers', () =>
    marks(`
servers: { closed: { security: [{ type: plain }] }, open: { security: [] } }
channels: { closed: { servers: [$ref: '#/servers/closed'] }, all: {} }
operations:
  byServer: { channel: { $ref: '#/channels/closed' } }
  byTrait: { channel: { $ref: '#/channels/all' }, traits: [{ security: [{ type: plain }] }] }
  lost: { channel: { $ref: '#/nowhere' } }
  open: { channel: { $ref: '#/channels/all' } } # <- operation-security`));

  it('does not count the empty requirement of 2.x', () =>
    marks(`${VERSION_2}
servers: { a: { security: [{}] } }
channels:
  sales:
    publish: {} # <- operation-security
    subscribe: { security: [{ key: [] }] }`));
});
