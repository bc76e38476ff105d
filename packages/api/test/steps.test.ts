import { HEADER, project, slashed } from '@asynclint/testing';
import { relative } from 'node:path';
import { expect, it } from 'vitest';
import { lint } from '../src/index.js';

it('tells of each step before it takes it', async () => {
  const { folder: cwd } = project({ 'api/a.yaml': `${HEADER}channels: { a: { adress: a } }` });
  const steps = new Set();
  await lint([], {
    cwd,
    fix: 'dry-run',
    onStep: ({ action, source }) => steps.add(`${action} ${slashed(relative(cwd, source))}`),
  });
  expect([...steps]).toEqual([
    'search ',
    'search api',
    'search api/a.yaml',
    'read api/a.yaml',
    'lint api/a.yaml',
    'fix api/a.yaml',
  ]);
});
