import { ROOT, project } from '@asynclint/testing';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const RELEASE = join(ROOT, 'packages/tooling/test/cases/release-0.1.0');

function storedRepository() {
  const made = project();
  cpSync(join(RELEASE, 'repo'), made.folder, { recursive: true });
  made.git('init');
  mkdirSync(made.path('node_modules'));
  symlinkSync(ROOT, made.path('node_modules/asynclint'), 'junction');
  return made;
}

it.each(Object.entries(JSON.parse(readFileSync(join(RELEASE, 'surface.json'), 'utf8'))))(
  'keeps the %s',
  async (what, names) => {
    const [kind, , name] = what.split(' ');
    const args =
      kind === 'rules' ? ['rules', '--all', '--ruleset', name] : kind === 'flags' ? [name, '--help'] : ['--help'];
    const words = (await project().run(args)).stdout.split(/[\s,]+/);
    expect(names.split(' ').filter((each) => !words.includes(each) && !words.includes(`${each}.`))).toEqual([]);
  },
);

it('a program that was written for the first release still works', () => {
  const { status, stderr } = spawnSync(process.execPath, ['program.mjs'], {
    cwd: storedRepository().folder,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([0, '']);
});

it('its configuration, ignores and baseline still hide what they hid', async () => {
  const made = storedRepository();
  expect(await made.lint(['--max-warnings', '0'])).toMatchObject({ status: 0, found: [] });
  expect((await made.lint(['--no-baseline'])).found).toHaveLength(10);
  expect((await made.run(['test'])).status).toBe(0);
});
