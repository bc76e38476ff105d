import { HEADER, project } from '@asynclint/testing';
import { chmodSync, existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { expect, it } from 'vitest';

const BEFORE = `asyncapi: 3.0.0   # the version
info: {title: Café, version: 1.10}
channels:
    tickets:
        "adress":   tickets
        messages:
            sold: {$ref: "#/components/messages/Sold"}
operations:
    sell:
        action: send
        channel: {$ref: '#/channels/tickets'}
        messages:
        -   $ref: '#/components/messages/sold'
components: {messages: {sold: {name: Sold}}}`;

const AFTER = BEFORE.replace('1.10', "'1.10'")
  .replace('adress', 'address')
  .replace('messages/Sold', 'messages/sold')
  .replace("'#/components/messages/sold'", "'#/channels/tickets/messages/sold'");

it.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16 with CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('fixes what has one right answer and leaves every other byte, in %s', async (_, save) => {
  const made = project({ 'asyncapi.yaml': save(BEFORE) }).commit();
  chmodSync(made.path('asyncapi.yaml'), 0o640);
  // Windows keeps only whether a file may be written.
  const given = statSync(made.path('asyncapi.yaml')).mode;
  expect(await made.lint(['--fix'])).toMatchObject({ status: 0, stderr: 'Fixed 4 problems in asyncapi.yaml.\n' });
  expect(readFileSync(made.path('asyncapi.yaml'))).toEqual(save(AFTER));
  const { mode, ino } = statSync(made.path('asyncapi.yaml'));
  expect(mode).toBe(given);
  expect(await made.lint(['--fix'])).toMatchObject({ stderr: 'Nothing was found to fix.\n' });
  expect(statSync(made.path('asyncapi.yaml')).ino).toBe(ino);
  expect(readdirSync(made.folder)).toEqual(['.git', 'asyncapi.yaml']);
});

it('--fix-dry-run prints a diff that git applies, and writes nothing', async () => {
  const made = project({ 'asyncapi.yaml': BEFORE }).commit();
  const { status, stdout } = await made.run(['lint', '--fix-dry-run']);
  expect([status, made.read('asyncapi.yaml')]).toEqual([1, BEFORE]);
  made.write({ 'fixes.diff': stdout }).git('apply', 'fixes.diff');
  expect(made.read('asyncapi.yaml')).toBe(AFTER);
});

it('leaves alone node_modules, a key that is already there, and a fix that would add an error', async () => {
  const before = `${HEADER}channels:
  a: { $ref: node_modules/x/c.yaml }
  b: { address: b, adress: c }
  c:
    externalDoc:
      url: 7
  d: { titel: D }`;
  const made = project({ 'asyncapi.yaml': before, 'node_modules/x/c.yaml': 'adress: a' }).commit();
  expect((await made.lint(['--fix'])).stderr).toContain('1 problem left to fix by hand');
  expect([made.read('asyncapi.yaml'), made.read('node_modules/x/c.yaml')]).toEqual([
    before.replace('titel', 'title'),
    'adress: a',
  ]);
});

it('applies the fix of a custom function, which SARIF carries too', async () => {
  const made = project({
    '.spectral.yaml':
      'functions: [lower]\nrules: { lower: { given: $.channels.*.address, then: { function: lower } } }',
    'functions/lower.js':
      "export default (text) => (text === text.toLowerCase() ? [] : [{ message: 'Use lower case.', fix: { value: text.toLowerCase() } }]);",
    'a.json': '{"asyncapi":"3.0.0","channels":{"a":{"address":"A.B"}}}',
  }).commit();
  const { stdout } = await made.run(['lint', '-f', 'sarif']);
  expect(JSON.parse(stdout).runs[0].results[0].fixes[0].artifactChanges).toEqual([
    {
      artifactLocation: { uri: 'a.json' },
      replacements: [
        {
          deletedRegion: { startLine: 1, startColumn: 48, endLine: 1, endColumn: 53 },
          insertedContent: { text: '"a.b"' },
        },
      ],
    },
  ]);
  await made.run(['lint', '--fix']);
  expect(made.read('a.json')).toBe('{"asyncapi":"3.0.0","channels":{"a":{"address":"a.b"}}}');
});

it('makes a fix that brings an error to light if that one can be fixed too, in whichever file', async ({ skip }) => {
  const before = AFTER.replace("'#/channels/tickets'", "'#/channels/Tickets'")
    .replace('#/channels/tickets/messages/sold', '#/components/messages/sold')
    .replace('operations:', '    other: {$ref: Other.yaml}\noperations:');
  const made = project({ 'asyncapi.yaml': before, 'other.yaml': 'adress: other' }).commit();
  skip(existsSync(made.path('Other.yaml')), 'This file system ignores case, so the reference is not broken');
  expect(await made.lint(['--fix'])).toMatchObject({ status: 0, stderr: 'Fixed 4 problems in 2 files.\n' });
  expect([made.read('asyncapi.yaml'), made.read('other.yaml')]).toEqual([
    AFTER.replace('operations:', '    other: {$ref: other.yaml}\noperations:'),
    'address: other',
  ]);
});

it.skipIf(process.getuid?.() === 0)('writes no file if one is read-only', async () => {
  const made = project({ 'a.yaml': BEFORE, 'b.yaml': BEFORE }).commit();
  chmodSync(made.path('b.yaml'), 0o444);
  expect(await made.lint(['--fix'])).toMatchObject({ status: 2, stderr: expect.stringContaining('b.yaml') });
  expect(made.read('a.yaml')).toBe(BEFORE);
});

it('a dry run cannot write the baseline', async () => {
  const made = project({ 'asyncapi.yaml': BEFORE }).commit();
  expect((await made.run(['lint', '--fix-dry-run', '--update-baseline'])).status).toBe(2);
  expect(readdirSync(made.folder)).toEqual(['.git', 'asyncapi.yaml']);
});
