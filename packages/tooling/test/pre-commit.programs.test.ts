import { Project, ROOT, finished, project } from '@asynclint/testing';
import { spawn } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { snapshot } from './snapshot.js';

const source = snapshot();
const cache = new Project();
const env = { ...process.env, PRE_COMMIT_HOME: cache.folder };
const CONFIGURATION = JSON.stringify({
  repos: [{ repo: source.folder, rev: source.git('rev-parse', 'HEAD').trim(), hooks: [{ id: 'asynclint' }] }],
});
const FAULTY_SERVERS = { 'common/servers.yaml': 'broker:\n  protocol: secure-mqtt\n' };

async function run(folder, program, ...args) {
  const { status, stdout, stderr } = await finished(spawn(program, args, { cwd: folder, env }));
  return { status, said: stdout + stderr };
}

const commit = (folder, ...args) =>
  run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Change', ...args);
const failure = (rule) => ({ status: 1, said: expect.stringContaining(rule) });
const PASS = { status: 0, said: expect.stringContaining('Passed') };

/** A document in several files, committed before the hook is installed. */
async function repository(changes = {}) {
  const made = project({ '.pre-commit-config.yaml': CONFIGURATION });
  cpSync(join(ROOT, 'examples/multi-file'), made.folder, { recursive: true });
  made.write(changes).commit();
  await run(made.folder, 'pre-commit', 'install');
  return made;
}

beforeAll(async () => {
  cache.write({ 'first/.pre-commit-config.yaml': CONFIGURATION }).commit();
  const { status, said } = await run(
    cache.folder,
    'pre-commit',
    'install-hooks',
    '-c',
    'first/.pre-commit-config.yaml',
  );
  expect(status, said).toBe(0);
}, 900_000);

afterAll(() => [source, cache].forEach(({ folder }) => rmSync(folder, { recursive: true })));

it('--all-files passes a clean repository, and fails one with errors whatever is staged', async () => {
  expect(await run((await repository()).folder, 'pre-commit', 'run', '--all-files')).toEqual(PASS);
  const made = await repository(FAULTY_SERVERS);
  expect(await run(made.folder, 'pre-commit', 'run', '--all-files')).toEqual(failure('document-structure'));
  made.write({ 'other.yaml': 'a: 1' }).git('add', '--all');
  expect(await run(made.folder, 'pre-commit', 'run', '--all-files')).toEqual(failure('document-structure'));
});

// Git gives the hook another index for the last two.
it.each([
  ['staged', []],
  ['with --all', ['--all']],
  ['by name', ['common/servers.yaml']],
])('stops a fault in a part that is committed %s', async (_, args) => {
  const made = (await repository()).write(FAULTY_SERVERS);
  if (args.length === 0) made.git('add', '--all');
  expect(await commit(made.folder, ...args)).toEqual(failure('document-structure'));
});

it('stops a commit that only deletes a part, and finds it again in a range', async () => {
  const made = await repository();
  made.git('rm', 'common/servers.yaml');
  expect(await commit(made.folder)).toEqual(failure('invalid-ref'));
  await commit(made.folder, '--no-verify');
  expect(await run(made.folder, 'pre-commit', 'run', '--from-ref', 'HEAD~1', '--to-ref', 'HEAD')).toEqual(
    failure('invalid-ref'),
  );
});

it('works from a subfolder of a linked work tree, where git sets GIT_DIR', async () => {
  const linked = project();
  (await repository()).git('worktree', 'add', '-b', 'linked', linked.folder);
  expect(await commit(linked.path('common'), '--allow-empty')).toEqual(PASS);
  linked.write(FAULTY_SERVERS);
  expect(await commit(linked.path('common'), '--all')).toEqual(failure('document-structure'));
});

it('passes a commit that touches no document, beside older errors and a draft', async () => {
  const made = await repository(FAULTY_SERVERS);
  made.write({ 'other.yaml': 'a: 1', 'draft/asyncapi.yaml': 'asyncapi: 3.0.0' }).git('add', 'other.yaml');
  expect(await commit(made.folder)).toEqual(PASS);
});
