import { check, expectMarks, project } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';
import { AGAINST, application, verdictOn, version2, versions } from './documents.js';

const V3 = `
servers:
  main: { host: example.com, protocol: kafka, security: [{ $ref: '#/components/securitySchemes/login' }] }
channels:
  sailings:
    address: ferry.{quay}.sailings
    messages:
      departed: { name: Departed, payload: { type: string } }
      arrived: { name: Arrived, payload: { type: number } }
  answers:
    address: ferry.answers
    messages: { answer: { payload: { type: integer } } }
operations:
  announce: { action: send, channel: { $ref: '#/channels/sailings' } }
  listen: { action: receive, channel: { $ref: '#/channels/sailings' }, reply: { channel: { $ref: '#/channels/answers' } } }
components:
  securitySchemes:
    login: { type: oauth2, flows: { password: { tokenUrl: 'https://example.com/a' } }, scopes: [read] }`;

const V2 = version2(
  `
  ferry.{quay}.sailings:
    subscribe: { operationId: announce, message: { oneOf: [{ name: Departed, payload: { type: string } }, { name: Arrived }] } }
    publish: { operationId: listen, security: [{ login: [read] }], message: { payload: { type: integer } } }`,
  'components: { securitySchemes: { login: { type: oauth2 } } }',
);

const only = (key: string): string => `messages: [{ $ref: '#/channels/sailings/messages/${key}' }]`;
const send = (key: string): string =>
  `  ${key}Out: { action: send, channel: { $ref: '#/channels/sailings' }, ${only(key)} }\n`;

/** A name, what to replace and with what, and the findings as `line rule`. */
type Edit = [string, string | RegExp, string, ...string[]];

describe.each<[string, string, Edit[]]>([
  [
    '3.x',
    V3,
    [
      ['renamed operations', /announce|listen/g, '$&Again'],
      ['renamed channels, messages and schemes', /(?<!\.)\b(sailings|departed|answer|login|main)\b/g, '$&2'],
      ['a renamed parameter', '{quay}', '{berth}'],
      ['an operation split in two', / {2}announce.*\n/, send('departed') + send('arrived')],
      ['a new message', '      arrived', '      late: { name: Late }\n$&'],
      ['a removed operation', / {2}announce.*\n/, '', '13 operation-removed'],
      ['a reversed operation', 'action: send', 'action: receive', '14 operation-removed'],
      ['a removed channel', /channels:[^]*(?=components:)/, '', '1 operation-removed'],
      ['a removed message', / +arrived.*\n/, '', '7 message-removed'],
      ['a message that one operation drops', 'action: send,', `$& ${only('arrived')},`, '14 message-removed'],
      ['a removed reply', /, reply.*/, ' }', '15 message-removed'],
      ['a changed address', '.sailings', '.trips', '6 address-changed'],
      [
        'a changed address and a removed message',
        /\.sailings([^]*?) +arrived.*\n/,
        '.trips$1',
        '6 address-changed',
        '7 message-removed',
      ],
      ['an address made null', 'ferry.{quay}.sailings', 'null', '6 address-changed'],
      ['a changed reply address', 'ferry.answers', 'ferry.replies', '11 address-changed'],
      ['another channel', /(announce.*)sailings/, '$1answers', '14 address-changed'],
      ['another protocol', 'kafka', 'mqtt', '3 address-changed'],
      ['a wider reply', 'integer', 'number', '12 schema-change'],
      ['no security', /, security: .*/, ' }'],
      ['a further way in', 'security: [', '$&{ type: plain }, '],
      ['fewer scopes', '[read]', '[]'],
      ['another way in', /security: .*/, 'security: [{ type: plain }] }', '3 security-change'],
      ['a secured operation', 'action: send,', '$& security: [{ type: plain }],', '14 security-change'],
      [
        "an operation that repeats its server's scheme",
        'action: send,',
        "$& security: [{ $ref: '#/components/securitySchemes/login' }],",
      ],
      ['a further scope', '[read]', '[read, write]', '18 security-change'],
      ['another type of scheme', 'oauth2', 'plain', '18 security-change'],
      ['another token URL', '.com/a', '.com/b', '18 security-change'],
    ],
  ],
  [
    '2.x',
    V2,
    [
      ['renamed operations and schemes', /announce|listen|login/g, '$&Again'],
      ['a removed operation', / +publish.*\n/, '', '4 operation-removed'],
      ['a removed message', ', { name: Arrived }', '', '5 message-removed'],
      ['a changed address', '.sailings', '.trips', '4 address-changed'],
      ['a wider received payload', 'integer', 'number'],
      ['a wider sent payload', 'string', '[string, number]', '5 schema-change'],
      ['a further scope', '[read]', '[read, write]', '6 security-change'],
    ],
  ],
])('in %s', (_, before, edits) => {
  it.each(edits)('%s', async (...[, old, replacement, ...expected]) => {
    const after = before.replace(old, replacement);
    const findings = await check(versions(before, after), AGAINST);
    expect(after).not.toBe(before);
    const found = findings.map(({ file, path, line, code }) => `${file} ${path.length > 0 ? line : 1} ${code}`);
    expect(found).toEqual(expected.map((each) => `asyncapi.yaml ${each.replace(' ', ' breaking-')}`));
  });
});

it('sees no change in a move from 2.x to 3.x', async () => {
  const before = version2('\n  ferry.sailings: { subscribe: { message: { payload: { type: string } } } }');
  await expectMarks(versions(before, application('send', 'payload: { type: string }')), AGAINST);
});

it('does not call an operation removed where a broken reference may hide its message', async () => {
  const before = V3.replace(/ {2}announce.*\n/, send('departed') + send('arrived'));
  const after = V3.replace(/arrived: .*/, "arrived: { $ref: '#/nowhere' }");
  expect((await check(versions(before, after), AGAINST)).map(({ code }) => code)).toEqual(['invalid-ref']);
});

it('follows messages without names through new keys and compatible changes', async () => {
  const sending = (first: string, second: string): string =>
    application('send', `payload: { required: [${first}] } }\n      arrived: { payload: { required: [${second}] }`);
  const renamed = (text: string): string => text.replace(/departed|arrived/g, '$&2');
  expect(await verdictOn(sending('a', 'b'), renamed(sending('b, c', 'a, c')))).toBe('');
  expect(await verdictOn(sending('a', 'b'), renamed(sending('c', 'a, c')))).toBe('error');
});

it('takes a new value in the tag of a branch for a new enum value', async () => {
  const tagged = (values: string): string => `{ required: [kind], properties: { kind: { enum: [${values}] } } }`;
  const union = (action: 'send' | 'receive', ...tags: string[]): string =>
    application(action, `payload: { oneOf: [${tags.map(tagged).join()}] }`);
  expect(await verdictOn(union('send', 'a, b', 'z'), union('send', 'a, b, c, d', 'z'))).toBe('warn');
  expect(await verdictOn(union('send', 'a, b', 'z'), union('send', 'a, b', 'z', 'c'))).toBe('error');
  expect(await verdictOn(union('receive', 'a, b', 'z'), union('receive', 'a', 'z'))).toBe('error');
});

it('matches operations without an address, whatever their keys', async () => {
  const dynamic = (type: string): string => application('send', `payload: { type: ${type} }`, '', 'null');
  expect(await verdictOn(dynamic('string'), dynamic('string').replace('onDeparted', 'other'))).toBe('');
  expect(await verdictOn(dynamic('string'), dynamic('number'))).toBe('error');
});

it.each([
  ['2.0.0', 'info'],
  ['v10', 'info'],
  ['1.9.0', 'error'],
])('under the version %s a break is an %s', async (version, severity) => {
  expect(await verdictOn(V3, `${V3.replace('.sailings', '.trips')}\ninfo: { title: Test, version: ${version} }`)).toBe(
    severity,
  );
});

it('takes a severity from a ruleset that does not extend these rules', async () => {
  const files = versions(V3, V3.replace('.sailings', '.trips'));
  const ruleset = { extends: ['asynclint:catalog'], rules: { 'breaking-address-changed': 'warn' as const } };
  const findings = await check(files, { ...AGAINST, ruleset });
  expect(findings.filter(({ code }) => code.startsWith('breaking-'))).toMatchObject([{ severity: 1 }]);
});

it('compares with a git revision, referenced files included', async () => {
  const document = (title: string): string =>
    `asyncapi: 3.0.0\ninfo: { title: ${title}, version: 1.0.0 }${application('send', "payload: { $ref: 'id.yaml' }")}`;
  const folder = project({
    'a.yaml': document('A'),
    'b.yaml': document('B'),
    'gone.yaml': document('Gone'),
    'id.yaml': 'type: string',
  }).commit();
  folder.git('rm', 'gone.yaml');
  folder.write({
    'id.yaml': '# An id.\ntype: number',
    'new.yaml': 'asyncapi: 3.0.0\ninfo: { title: New, version: 1.0.0 }',
  });
  const { found, status } = await folder.lint(['--against', 'HEAD']);
  expect(found.filter((each) => each.includes('breaking-'))).toEqual([
    'gone.yaml:1 breaking-operation-removed',
    'id.yaml:2 breaking-schema-change',
  ]);
  expect(status).toBe(1);
  expect((await folder.lint(['--against', 'no-such-revision'])).status).toBe(2);
});
