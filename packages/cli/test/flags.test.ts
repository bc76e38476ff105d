import { HEADER, project } from '@asynclint/testing';
import { expect, it } from 'vitest';

const FILES = {
  '.spectral.yaml': 'rules: { told: { given: $.info, then: { field: description, function: defined } } }',
  'a.yaml': HEADER,
};

it.each([
  [['-D', 'true'], 0],
  [['-D=true'], 0],
  [['--display-only-failures', 'false'], 1],
  [['--max-warnings', '-1'], 1],
])('takes %j', async (args, count) => {
  const { status, found } = await project(FILES).lint([...args, 'a.yaml']);
  expect([status, found.length]).toEqual([0, count]);
});

it('does not write a report over a document that it linted', async () => {
  const made = project(FILES);
  expect(await made.run(['lint', '-o', 'a.yaml'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would replace'),
  });
  expect(made.read('a.yaml')).toBe(HEADER);
});

it('tells of a mistake that lets the ruleset load', async () => {
  const rule = '  told: { given: $.info, then: { function: truthy } }\n';
  const made = project({ ...FILES, '.spectral.yaml': `rules:\n${rule}${rule}` });
  expect(await made.lint([])).toMatchObject({ status: 0, stderr: expect.stringContaining('Duplicate key') });
});
