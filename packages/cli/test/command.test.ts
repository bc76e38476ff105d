import { COMMAND, HEADER, project } from '@asynclint/testing';
import { spawnSync } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const WARNS = `${HEADER}channels:\n  a: {}\noperations:\n  go:\n    action: send\n    channel: { $ref: '#/channels/a' }\n`;
const FAILS = `${WARNS}servers:\n  prod: { host: a, protocol: wss }\n`;
const files = { 'clean.yaml': HEADER, 'warns.yaml': WARNS, 'fails.yaml': FAILS };

describe('exit codes', () => {
  it.each([
    [['clean.yaml'], 0],
    [['warns.yaml'], 0],
    [['fails.yaml'], 1],
    [['warns.yaml', '-F', 'warn'], 1],
    [['warns.yaml', '--failSeverity=warn'], 1],
    [['warns.yaml', '--max-warnings', '0'], 1],
    [['warns.yaml', '--max-warnings=1'], 0],
    [['fails.yaml', '--skip', 'production-server-security'], 0],
    [['fails.yaml', '--only', 'operation-summary'], 0],
    [['clean.yaml', 'none/*.yaml'], 0],
  ])('%j is %i', async (args, status) => {
    expect(await project(files).run(['lint', ...args])).toMatchObject({ status });
  });

  it.each([
    [['lint', 'claen.yaml'], 'Did you mean "clean.yaml"?'],
    [['lint', 'none/*.yaml'], 'No file matches none/*.yaml.'],
    [['lint', 'clean.yaml', 'none/*.yaml', '--fail-on-unmatched-globs'], 'No file matches'],
    [['lint', 'empty'], 'No AsyncAPI document was found'],
    [['lint', '--formt', 'json'], 'Did you mean "--format"?'],
    [['lint', '-f', 'serif'], 'Did you mean "sarif"?'],
    [['lint', '--ruleset'], 'needs a value'],
    [['lint', '-r', 'absent.yaml'], 'was not found'],
    [['lint', '-F', 'fatal'], 'is one of error, warn'],
    [['lint', '--only', 'operation-sumary'], 'Did you mean "operation-summary"?'],
    [['lint', '-f', 'json', '-f', 'sarif'], '--output.sarif FILE'],
    [['lint', '-o', 'empty'], 'it is a folder'],
    [['lint', '-o', 'clean.yaml/report.txt'], 'could not be written'],
    [['lint', '--resolver', 'x.js'], '--allow-host'],
    [['lint', '--encoding', 'ebcdic'], 'Unknown encoding'],
    [['lint', 'clean.yaml', '--against', 'old.yaml'], 'no such file'],
    [['lnit'], 'Did you mean "lint"?'],
  ])('%j is 2, with one line', async (args, cause) => {
    const { status, stdout, stderr } = await project({ ...files, 'empty/other.yaml': 'a: 1' }).run(args);
    expect({ status, stdout, lines: stderr.trim().split('\n') }).toEqual({
      status: 2,
      stdout: '',
      lines: [expect.stringContaining(cause)],
    });
  });

  it('is 2 if a function never answers', async () => {
    const ruleset =
      "export default { rules: { own: { given: '$', then: { function: () => new Promise(() => {}) } } } };";
    const run = await project({ ...files, '.spectral.mjs': ruleset }).run(['lint', 'clean.yaml']);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('never settled') });
  });
});

it.each([
  ['openapi: 3.1.0', 'OpenAPI'],
  ['asyncapi: 2.6.0', 'AsyncAPI 2.x'],
  ['asynapi: 3.0.0', 'Did you mean "asyncapi"'],
  ['asyncapi: 1.2.0', 'not an AsyncAPI version'],
  ['type: object', 'JSON Schema'],
  ['', 'is empty'],
])('says what %j seems to be, and fails', async (text, kind) => {
  const { status, findings } = await project({ 'a.yaml': text }).lint(['a.yaml', '-r', 'asynclint:asyncapi3']);
  expect({ status, findings }).toMatchObject({
    status: 1,
    findings: [{ code: 'unrecognized-format', message: expect.stringContaining(kind) }],
  });
});

describe('inputs', () => {
  it('a folder means its AsyncAPI documents, broken ones too, less what is ignored', async () => {
    const repository = project({
      '.gitignore': 'build/\n*.out.yaml\n',
      '.asynclintrc.yaml': 'extends: asynclint:asyncapi3\nignoreFiles: [vendor]',
      'a/events.yml': WARNS,
      'a/broken.yaml': `${HEADER}channels: [`,
      'a/.gitignore': '!kept.out.yaml',
      'a/kept.out.yaml': WARNS,
      'a/dropped.out.yaml': WARNS,
      'a/package.json': '{ "dependencies": { "asyncapi": "2.6.1" } }',
      'a/chart.yaml': 'name: {{ not yaml',
      'build/asyncapi.yaml': WARNS,
      'vendor/asyncapi.yaml': WARNS,
      'node_modules/x/asyncapi.yaml': WARNS,
    }).commit();
    const expected = [
      'a/broken.yaml:5 parser',
      'a/events.yml:8 operation-summary',
      'a/kept.out.yaml:8 operation-summary',
    ];
    expect((await repository.lint()).found).toEqual(expected);
    expect((await repository.lint([], { cwd: 'a' })).found).toEqual(expected);
  });

  it('a glob may be negated, and may match the parts of a document', async () => {
    const made = project({
      'api/a.yaml': `${HEADER}channels:\n  a: { $ref: part.yaml }`,
      'api/part.yaml': 'address: a',
      'api/deep/b.yaml': WARNS,
      'api/old.yaml': FAILS,
    });
    expect((await made.lint(['api/**/*.{yaml,json}', '!**/old.yaml'])).found).toEqual([
      'api/deep/b.yaml:8 operation-summary',
    ]);
  });

  it('standard input stands for a path', async () => {
    const made = project({ 'api/server.yaml': 'host: a\nprotocol: wss' });
    const input = `${WARNS}servers:\n  prod: { $ref: server.yaml }`;
    const { found } = await made.lint(['-', '--stdin-filepath', 'api/new.yaml'], { input });
    expect(found).toEqual(['api/new.yaml:8 operation-summary', 'api/server.yaml:1 production-server-security']);
  });

  it('names may hold spaces, #, %, brackets and accents, and be reached through links', async () => {
    const name = 'quay é#1 [100%]/api (1).yaml';
    const made = project({
      [name]: `${HEADER}servers:\n  prod: { $ref: '..\\shared\\s%231.yaml' }`,
      'shared/s#1.yaml': 'host: a\nprotocol: wss',
    });
    symlinkSync(made.path(name), made.path('link.yaml'));
    expect((await made.lint([name, 'link.yaml'])).found).toEqual(['shared/s#1.yaml:1 production-server-security']);
  });
});

describe('outputs', () => {
  it('stylish is aligned, closes with a count, and has colour only on request or on a terminal', async () => {
    const made = project(files);
    const { stdout, stderr } = await made.run(['fails.yaml']);
    expect(stderr).toBe('');
    expect(stdout.split('\n').map((line) => line.slice(0, 55))).toEqual([
      'fails.yaml',
      '   8:3  warning  operation-summary           Operation ',
      '  12:3  error    production-server-security  Server "pr',
      '',
      '2 problems (1 error, 1 warning) in 1 document.',
      '',
    ]);
    expect((await made.run(['fails.yaml'], { env: { FORCE_COLOR: '1' } })).stdout).toContain('\x1b[31m');
    expect((await made.run(['fails.yaml'], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } })).stdout).toBe(stdout);
  });

  it('one run writes several formats to several places', async () => {
    const made = project(files);
    const { stdout } = await made.run([
      'lint',
      'fails.yaml',
      '-D',
      '-f',
      'text',
      '-f',
      'json',
      '-o.json',
      'out/a.json',
      '--output.sarif',
      'out/a.sarif',
    ]);
    expect(stdout).toMatch(/^fails.yaml:12:3 error production-server-security ".*"\n$/);
    expect(JSON.parse(made.read('out/a.json'))).toMatchObject([
      {
        code: 'production-server-security',
        path: ['servers', 'prod'],
        severity: 0,
        range: { start: { line: 11, character: 2 }, end: { line: 11, character: 6 } },
        source: made.path('fails.yaml'),
      },
    ]);
    expect(JSON.parse(made.read('out/a.sarif')).runs[0].results).toHaveLength(1);
    expect(readdirSync(made.path('out'))).toEqual(['a.json', 'a.sarif']);
  });

  it('--show-documentation-url adds the link of each rule', async () => {
    const ruleset =
      'documentationUrl: https://example.com/guide\nrules: { own: { given: $, then: { field: id, function: defined } } }';
    const { stdout } = await project({ ...files, '.spectral.yaml': ruleset }).run([
      'clean.yaml',
      '--show-documentation-url',
    ]);
    expect(stdout).toContain('https://example.com/guide#own');
  });

  const many = {
    'big.json': JSON.stringify({ asyncapi: '3.0.0', list: Array(20_000).fill(0) }),
    '.asynclintrc.yaml': "rules: { own: { given: '$.list[*]', then: { function: truthy } } }",
  };

  it('a large report is whole', async () => {
    expect((await project(many).lint(['big.json'])).findings).toHaveLength(20_000);
  });

  it('a closed pipe ends the run quietly', () => {
    const script = 'set -o pipefail; "$0" "$1" lint big.json | head -n 1';
    const { status, stdout, stderr } = spawnSync('bash', ['--norc', '-c', script, ...COMMAND], {
      cwd: project(many).folder,
      encoding: 'utf8',
      env: { PATH: process.env.PATH },
    });
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: 'big.json\n', stderr: '' });
  });
});
