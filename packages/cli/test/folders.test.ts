import { HEADER, project } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';
import { FAULTY, scripts } from './scripts.js';

const CLEAN = 'cp $S/a.txt api.json';

describe('what git ignores', () =>
  scripts([
    [
      'a tracked file is linted',
      `${CLEAN}; echo gen/ > .gitignore; mkdir gen; cp $S/faulty.txt gen/a.yaml; git add -f gen; cp $S/faulty.txt gen/b.yaml; asynclint`,
      1,
      /gen\/a.yaml/,
      /b.yaml/,
    ],
    [
      'unless the configuration ignores it too',
      `${CLEAN}; echo '*.yaml' > .gitignore; cp $S/faulty.txt a.yaml; git add -f a.yaml; asynclint . '!a.yaml'`,
      0,
      /in 1 document/,
    ],
    [
      'or it lies outside the folder',
      `mkdir a; cp $S/a.txt a/api.json; touch a/x.yaml; echo '*.yaml' > .gitignore; cp $S/faulty.txt b.yaml; git add -f b.yaml; asynclint a`,
      0,
      /in 1 document/,
    ],
    [
      'a submodule has its own patterns',
      `git init -q ../lib; (cd ../lib; cp $S/faulty.txt a.yaml; commit); git submodule -q add ../lib lib; echo '*.yaml' > .gitignore; asynclint`,
      1,
      /lib\/a.yaml/,
    ],
    [
      'a submodule in an ignored folder is linted',
      `git init -q ../lib; (cd ../lib; cp $S/faulty.txt a.yaml; commit); git submodule -q add ../lib v/lib; echo v > .gitignore; asynclint`,
      1,
      /v\/lib\/a.yaml/,
    ],
    [
      'a repository that git refuses is named',
      `${CLEAN}; echo gen > .gitignore; mkdir gen; commit; GIT_TEST_ASSUME_DIFFERENT_OWNER=1 asynclint`,
      0,
      /were not looked for.*safe.directory/,
    ],
  ]));

it.each(['.', 'a', 'a/[b]uild/c'])(
  'searches a folder that a deeper .gitignore includes again, from %s',
  async (from) => {
    const made = project({
      '.gitignore': '*uild/\n*.old.yaml\n',
      'a/.gitignore': '!*uild/\n',
      'a/[b]uild/c/api.yaml': FAULTY,
      'a/[b]uild/c/api.old.yaml': FAULTY,
      'build/api.yaml': FAULTY,
    });
    made.git('init');
    expect((await made.lint([from])).found).toEqual(['a/[b]uild/c/api.yaml:2 document-structure']);
  },
);

const INFO = 'info: { title: a, version: b }';

it.each([
  ['a.yaml', `asyncapi: \${VERSION}\n${INFO}`, true],
  ['a.yaml', `asyncapi: {{ version }}\n${INFO}`, true],
  ['a.yaml', `asyncapi: @version@`, true],
  ['a.yaml', `asyncapi: VERSION\n${INFO}`, true],
  ['a.yaml', `asyncapi:\n${INFO}`, true],
  ['a.json', '{ "info": {}, "asyncapi": "latest" }', true],
  ['asyncapi.yaml', INFO, true],
  ['asyncapi.yaml', '', true],
  ['asyncapi.json', '<html></html>', true],
  ['.github/workflows/asyncapi.yml', 'on: push\njobs: {}', false],
  ['chart/asyncapi.yaml', 'apiVersion: v1\n{{- if .a }}\nkind: [', false],
  ['playbooks/asyncapi.yaml', '- hosts: all', false],
  ['application.yaml', 'asyncapi: { enabled: true }', false],
  ['service.yaml', 'asyncapi: docs/api.yaml', false],
  ['tool.json', '{ "scripts": { "asyncapi": "make", "info": "make" } }', false],
])('in a folder, %s with %j is a document: %s', async (name, text, isDocument) => {
  const { status, found } = await project({ 'good.yaml': HEADER, [name]: text }).lint();
  expect([status, found.some((line) => line.startsWith(name))]).toEqual([Number(isDocument), isDocument]);
});

it('names a namesake, unless it is a workflow', async () => {
  const made = project({ 'a.yaml': HEADER, 'asyncapi.json': '{"message":1}', '.github/asyncapi.yml': 'on: push' });
  expect((await made.lint()).stderr).toBe('Passed over, for lack of an AsyncAPI version: asyncapi.json.\n');
});

const OWN = 'rules: { own: { given: $.info, then: { field: title, function: truthy } } }';
const FOR_PATHS = 'rules: { own: { given: "$.paths[*]", then: { function: truthy } } }';
const OPENAPI = 'openapi: 3.0.0\ninfo: { title: a, version: b }\npaths: {}';

it.each([[['*.{yaml,json}']], [['a.yaml', 'style.yaml', '.asynclint-baseline.json']]])(
  'leaves the ruleset and the baseline out of %j',
  async (names) => {
    const made = project({ 'a.yaml': HEADER, 'style.yaml': 'extends: asynclint:asyncapi3' });
    await made.run(['--update-baseline']);
    expect(await made.lint([...names, '-r', 'style.yaml'])).toMatchObject({ status: 0, found: [] });
    expect((await made.lint(['style.yaml', '-r', 'style.yaml'])).found).toEqual(['style.yaml:1 unrecognized-format']);
  },
);

it('passes a run that --ignore-unknown-format leaves empty, and says so', async () => {
  const made = project({ 'a.yaml': 'n: 1', 'b.yaml': 'asyncapi: 1.2.0', 'empty/x.txt': '' });
  const run = (name) => made.lint([name, '--ignore-unknown-format']);
  expect(await run('a.yaml')).toMatchObject({ status: 0, stderr: expect.stringContaining('Nothing was checked') });
  expect((await run('b.yaml')).stderr).toContain('no rule applies to their AsyncAPI version: b.yaml');
  expect((await run('empty')).status).toBe(2);
});

it("says when Spectral's file displaces the defaults, with a remedy that works", async () => {
  const made = project({ 'a.yaml': FAULTY, '.spectral.yaml': OWN });
  const { found, stderr } = await made.lint();
  expect(found).toEqual([]);
  expect((await made.lint(['-r', '.spectral.yaml'])).stderr).toBe('');
  made.write({ '.asynclintrc.yaml': /extends: .*/.exec(stderr)[0] });
  expect(await made.lint()).toMatchObject({ found: ['a.yaml:2 document-structure'], stderr: '' });
});

it.each([`formats: [aas3]\n${OWN}`, FOR_PATHS.replace('paths', 'channels')])(
  'is silent about a Spectral file for AsyncAPI: %j',
  async (ruleset) => {
    expect((await project({ 'a.yaml': HEADER, '.spectral.yaml': ruleset }).lint()).stderr).toBe('');
  },
);

it.each([
  [`formats: [oas3]\n${OWN}`, true],
  [FOR_PATHS, true],
  [OWN, false],
])('with %j, says how to include the OpenAPI documents of a folder: %s', async (ruleset, isSaid) => {
  const made = project({ 'a.yaml': HEADER, 'rest.yaml': OPENAPI, '.asynclintrc.yaml': ruleset });
  expect((await made.lint()).stderr.includes('asynclint lint . rest.yaml')).toBe(isSaid);
  expect((await made.lint(['.', 'rest.yaml'])).stderr).toBe('');
});
