import { check, expectMarks, project } from '@asynclint/testing';
import { expect, it } from 'vitest';
import { application, catalogVerdict, version2 } from './documents.js';

const CATALOG = { ruleset: 'asynclint:catalog' };
const [TEXT, NUMBER] = ['payload: { type: string }', 'payload: { type: number }'];
const over = (protocol: string): string => `servers: { main: { host: example.com, protocol: ${protocol} } }`;
const system = (quay: string, board: string): Record<string, string> => ({
  'quay/asyncapi.yaml': quay,
  'board/asyncapi.yaml': board,
});
const several = (action: 'send' | 'receive', first: string, second: string): string =>
  application(action, `${first} }\n      other: { ${second}`);

it("reports on the receiver's field, with the sender's as the related place", async () => {
  const findings = await check(system(application('send', TEXT), `\n${application('receive', NUMBER)}`), CATALOG);
  expect(findings).toMatchObject([
    {
      file: 'board/asyncapi.yaml',
      line: 7,
      message: expect.stringContaining('The payload is a number here, but a string in what "Test" sends.'),
      related: [{ source: expect.stringContaining('quay'), path: expect.arrayContaining(['payload', 'type']) }],
    },
  ]);
});

it.each([
  ['parameter names', application('send', TEXT, '', 'a.{x}'), application('receive', NUMBER, '', 'a.{y}'), 'error'],
  [
    'a protocol and its secure form',
    application('send', TEXT, over('kafka')),
    application('receive', NUMBER, over('kafka-secure')),
    'error',
  ],
  ['an unknown protocol', application('send', TEXT, over('kafka')), application('receive', NUMBER), 'error'],
  ['only messages', application('send', `name: A, ${TEXT}`), application('receive', `name: B, ${NUMBER}`), 'error'],
  [
    'names that agree',
    several('send', `name: A, ${TEXT}`, `name: B, ${NUMBER}`),
    several('receive', `name: B, ${NUMBER}`, `name: A, ${TEXT}`),
    '',
  ],
  [
    'names that disagree',
    several('send', `name: A, ${TEXT}`, `name: B, ${TEXT}`),
    application('receive', `name: B, ${NUMBER}`),
    'error',
  ],
  ['keys of messages without names', several('send', TEXT, TEXT), several('receive', TEXT, NUMBER), 'error'],
  [
    'a 2.x sender',
    version2(`\n  ferry.sailings: { subscribe: { message: { ${TEXT} } } }`),
    application('receive', NUMBER),
    'error',
  ],
  [
    'a 2.x receiver',
    application('send', `name: A, ${TEXT}`),
    version2(`\n  ferry.sailings: { publish: { message: { oneOf: [{ name: A, ${NUMBER} }, { name: B }] } } }`),
    'error',
  ],
  ['null addresses', application('send', TEXT, '', 'null'), application('receive', NUMBER, '', 'null'), ''],
  ['a value of a parameter', application('send', TEXT, '', 'a.{x}'), application('receive', TEXT, '', 'a.eu'), ''],
  [
    'a name under a value of a parameter',
    application('send', `name: A, ${TEXT}`, '', 'a.{x}'),
    application('receive', `name: A, ${NUMBER}`, '', 'a.eu'),
    'error',
  ],
  [
    'no name under a value of a parameter',
    application('send', TEXT, '', 'a.{x}'),
    application('receive', NUMBER, '', 'a.eu'),
    '',
  ],
  [
    'headers from a trait',
    application('send', TEXT),
    application('receive', 'traits: [{ headers: { required: [id] } }]'),
    'error',
  ],
])('matches by %s', async (_, sender, receiver, verdict) => {
  expect(await catalogVerdict(sender, receiver)).toBe(verdict);
});

it.each([
  ['answers', 'answers'],
  ['null', 'null'],
  ['answers', 'null'],
  ['null', 'answers'],
])('checks a reply to %s from %s in the opposite direction', async (asking, answering) => {
  const party = (action: string, type: string, mark = ''): string => `
channels:
  ask: { address: ask, messages: { question: {} } }
  answer: { address: ${action === 'send' ? asking : answering}, messages: { answer: { payload: { type: ${type} } } } } ${mark}
operations:
  ask: { action: ${action}, channel: { $ref: '#/channels/ask' }, reply: { channel: { $ref: '#/channels/answer' } } }`;
  await expectMarks(
    system(party('send', 'integer', '# <- sender-receiver-mismatch'), party('receive', 'number')),
    CATALOG,
  );
  await expectMarks(system(party('send', 'number'), party('receive', 'integer')), CATALOG);
});

it('says why a receiver has no sender', async () => {
  const receiver = (address: string, rest = ''): string =>
    application('receive', NUMBER, rest, `${address} # <- receiver-without-sender`);
  const sender = application('send', TEXT, over('kafka'));
  const messageFor = async (board: string): Promise<string> =>
    (await expectMarks(system(sender, board), CATALOG)).join();
  expect(await messageFor(receiver('ferry.sailing'))).toContain('Did you mean "ferry.sailings"?');
  expect(await messageFor(receiver('ferry.sailings', over('mqtt')))).toContain(
    'over "mqtt". "Test" sends over "kafka"',
  );
  expect(await messageFor(receiver('weather'))).toContain('externalAddresses');
});

it('suggests another version of an address, but no other member of a numbered series', async () => {
  const advice = async (address: string, ...sent: string[]): Promise<string | undefined> => {
    const senders = sent.map((each) => [`${each}/asyncapi.yaml`, application('send', TEXT, '', each)]);
    const files = { ...Object.fromEntries(senders), 'asyncapi.yaml': application('receive', TEXT, '', address) };
    return (await check(files, CATALOG))[0]?.message;
  };
  const series = ['ferry.quay1', 'ferry.quay2', 'ferry.quay3'];
  expect(await advice('ferry.sailings.v2', 'ferry.sailings.v1')).toContain('Did you mean "ferry.sailings.v1"?');
  expect(await advice('ferry.quay4', ...series)).toContain('externalAddresses');
  expect(await advice('fery.quay2', ...series)).toContain('Did you mean "ferry.quay2"?');
});

it('reports a name on the shape that fewer applications send', async () => {
  const sender = (payload: string): string => application('send', `name: A, ${payload}`);
  const files = { 'a/asyncapi.yaml': sender(NUMBER), 'b/asyncapi.yaml': sender(TEXT), 'c/asyncapi.yaml': sender(TEXT) };
  expect(await check(files, CATALOG)).toMatchObject([{ file: 'a/asyncapi.yaml', code: 'message-name-conflict' }]);
});

it('leaves external addresses alone, and reports senders without receivers only when asked', async () => {
  const files = system(application('send', TEXT), application('receive', TEXT, '', 'weather.{port}.wind'));
  const codes = async (rules: object): Promise<string[]> =>
    (await check(files, { ruleset: { extends: ['asynclint:catalog'], rules: { ...rules } } })).map(({ code }) => code);
  const external = { 'receiver-without-sender': { options: { externalAddresses: ['weather.*'] } } };
  expect(await codes({})).toEqual(['receiver-without-sender']);
  expect(await codes({ ...external, 'sender-without-receiver': 'warn' })).toEqual(['sender-without-receiver']);
});

it('does not hold what an application sends on a channel against what it receives there', async () => {
  await expectMarks(
    version2(`\n  /: { subscribe: { message: { ${TEXT} } }, publish: { message: { ${NUMBER} } } }`),
    CATALOG,
  );
});

it('gives one finding for many senders of one shape', async () => {
  const senders = Array.from({ length: 30 }, (_, index) => [`s${index}/asyncapi.yaml`, application('send', TEXT)]);
  const findings = await check(
    { ...Object.fromEntries(senders), 'asyncapi.yaml': application('receive', NUMBER) },
    CATALOG,
  );
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('"Test" and 29 more send')]);
});

it('tolerates documents of any form', async () => {
  const odd =
    'channels: { a: 1, b: { address: 2, messages: [] } }\noperations: { a: null, b: { action: send, channel: { messages: 3 }, reply: {} } }';
  await expectMarks(system(odd, version2(' { a: null, b: { subscribe: { message: { oneOf: 1 } } } }')), CATALOG);
});

it('reads unchanged documents as counterparts', async () => {
  const whole = (text: string): string => `asyncapi: 3.0.0\ninfo: { title: Test, version: 1.0.0 }${text}`;
  const folder = project(system(whole(application('send', NUMBER)), whole(application('receive', NUMBER)))).commit();
  folder.write({ 'quay/asyncapi.yaml': whole(application('send', TEXT)) });
  const { found } = await folder.lint(['--ruleset', 'asynclint:catalog', '--changed-since', 'HEAD']);
  expect(found).toEqual(['board/asyncapi.yaml:7 sender-receiver-mismatch']);
});

it.each([
  ['switches a rule off for the sender', 'quay/**', 'off', ['tide']],
  ['gives one receiver options', 'tide/**', { options: { externalAddresses: ['weather'] } }, []],
  ['gives another receiver options', 'board/**', { options: { externalAddresses: ['weather'] } }, ['tide']],
])('reads every document where an override %s', async (_, glob, setting, folders) => {
  const files = {
    ...system(application('send', TEXT), application('receive', TEXT)),
    'tide/asyncapi.yaml': application('receive', TEXT, '', 'weather'),
  };
  const overrides = [{ files: [glob], rules: { 'receiver-without-sender': setting as 'off' } }];
  const findings = await check(files, { ruleset: { extends: ['asynclint:catalog'], overrides } });
  expect(findings.map(({ file }) => file)).toEqual(folders.map((folder) => `${folder}/asyncapi.yaml`));
});
