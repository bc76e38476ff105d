import { ROOT, project } from '@asynclint/testing';
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

function examples() {
  const made = project();
  cpSync(join(ROOT, 'examples'), made.folder, { recursive: true });
  return made;
}

it('npm start lints the clean examples', () => {
  const { status, stdout } = spawnSync(process.execPath, [join(ROOT, 'packages/tooling/start.js')], {
    encoding: 'utf8',
    env: { NO_COLOR: '1' },
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: 'No problems in 2 documents.\n' });
});

it('the faulty example has one finding for each of its mistakes', async () => {
  expect((await examples().lint(['faulty'])).found.map((line) => line.split(':')[1])).toEqual([
    '7 production-server-security',
    '21 document-structure',
    '23 invalid-ref',
    '27 message-correlation-id',
    '37 message-example-valid',
  ]);
});

it.each(['style-guide/.asynclintrc.yaml', 'style-guide-package/src/ruleset.ts'])(
  '%s passes its own tests and the clean example',
  async (ruleset) => {
    const made = examples();
    expect(await made.run(['test', '--require-examples', '-r', ruleset])).toMatchObject({ status: 0 });
    expect(await made.lint(['clean', '-r', ruleset])).toMatchObject({ status: 0, found: [] });
  },
);
