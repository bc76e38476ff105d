import { COMMAND, ROOT, project } from '@asynclint/testing';
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** A repository with asynclint installed, and a faulty document that is not committed yet. */
function repository(example = 'faulty') {
  const made = project({
    'node_modules/.bin/asynclint': `#!/bin/sh\nexec "${COMMAND.join('" "')}" "$@"\n`,
    'package.json': '{}',
  });
  chmodSync(made.path('node_modules/.bin/asynclint'), 0o755);
  return made.commit().write({ 'my api/asyncapi.yaml': read(`examples/${example}/asyncapi.yaml`) });
}

function shell(made, script, env = {}) {
  const PATH = `${made.path('node_modules/.bin')}:${dirname(process.execPath)}:${process.env.PATH}`;
  return spawnSync('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', script], {
    cwd: made.folder,
    encoding: 'utf8',
    env: { PATH, HOME: made.folder, ...env },
  });
}

describe('the GitHub Action', () => {
  const { inputs, runs } = parse(read('.github/actions/lint/action.yml'));

  function runAction(made, given) {
    const valueOf = (expression) =>
      expression.replace(/\$\{\{ inputs\.([\w-]+) }}/, (_, name) => given[name] ?? inputs[name].default);
    const runner = {
      GITHUB_ACTION_PATH: join(ROOT, '.github/actions/lint'),
      RUNNER_TEMP: made.folder,
      GITHUB_OUTPUT: made.path('output'),
      GITHUB_STEP_SUMMARY: made.path('summary'),
    };
    return runs.steps.map(({ run, env = {} }) =>
      shell(made, run, {
        ...runner,
        ...Object.fromEntries(Object.entries(env).map(([name, value]) => [name, valueOf(value)])),
      }),
    );
  }

  it('annotates, writes SARIF and a summary, and fails by exit code', () => {
    const made = repository();
    const [build, lint] = runAction(made, { files: 'my api\n', args: '--skip message-correlation-id' });
    expect([build.status, lint.status]).toEqual([0, 1]);
    expect(lint.stdout).toMatch(/^::error file=my api\/asyncapi.yaml,line=7,.*title=production-server-security::/);
    expect(JSON.parse(made.read('asynclint.sarif')).runs[0].results).toHaveLength(4);
    expect([made.read('output'), made.read('summary')]).toEqual([
      'sarif-file=asynclint.sarif\n',
      expect.stringContaining('4 problems'),
    ]);
  });

  it('passes a clean repository with its defaults', () => {
    expect(runAction(repository('clean'), {}).map(({ status }) => status)).toEqual([0, 0]);
  });
});

it('the GitHub workflow leaves SARIF for an upload that runs even when the lint fails', () => {
  const { steps } = parse(read('examples/ci/github-workflow.yml')).jobs.lint;
  const made = repository();
  expect(shell(made, steps.find(({ name }) => name === 'Lint').run).status).toBe(1);
  const upload = steps.at(-1);
  expect(upload.if).toContain('!cancelled()');
  expect(JSON.parse(made.read(upload.with.sarif_file)).runs[0].results).toHaveLength(5);
});

it('the GitLab job leaves its Code Quality report', () => {
  const { script, artifacts } = parse(read('examples/ci/gitlab-ci.yml')).asynclint;
  const made = repository();
  expect(shell(made, script.join('\n')).status).toBe(1);
  expect([artifacts.when, JSON.parse(made.read(artifacts.reports.codequality)).length]).toEqual(['always', 5]);
});

it('the pre-commit hook stops a faulty change, and passes an unrelated one', () => {
  const [{ entry }] = parse(read('.pre-commit-hooks.yaml'));
  const made = repository();
  made.git('add', '--all');
  expect(shell(made, entry).status).toBe(1);
  expect(shell(made.commit().write({ 'other.yaml': 'a: 1' }), entry).status).toBe(0);
});

it('the pre-commit hook works on the first commit of a repository', () => {
  const [{ entry }] = parse(read('.pre-commit-hooks.yaml'));
  const made = repository();
  made.git('checkout', '--orphan', 'fresh');
  expect(shell(made, entry).status).toBe(1);
});
