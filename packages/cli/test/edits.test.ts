import { project, type Project } from '@asynclint/testing';
import { expect, it } from 'vitest';

/** A project whose rules, by id, each run a function on every channel. */
function withRules(functions: Record<string, string>, files: Record<string, string>): Project {
  const rules = Object.entries(functions).map(
    ([id, body]) => `${id}: { given: '$.channels[*]', severity: 'error', then: { function: (channel) => ${body} } }`,
  );
  return project({ '.spectral.mjs': `export default { rules: { ${rules.join(', ')} } };`, ...files }).commit();
}

const HEAD = 'asyncapi: 3.0.0\nchannels:\n';

it('adds lines above an error that stays, and one parent for the additions of several findings', async () => {
  const made = withRules(
    {
      declared: `['x', 'y'].filter((name) => !channel.parameters?.[name]).map((name) => ({ message: name, field: ['parameters', name], fix: { value: {} } }))`,
      counted: `channel.title ? [{ message: 'Has ' + Object.keys(channel).length, field: 'title' }] : []`,
    },
    { 'a.yaml': `${HEAD}  a:\n    address: a # kept\n  b:\n    title: B\n` },
  );
  const parameters = '    parameters:\n      x: {}\n      y: {}\n';
  expect(await made.lint(['--fix'])).toMatchObject({
    stderr: 'Fixed 4 problems in a.yaml.\n',
    found: ['a.yaml:9 counted'],
  });
  expect(made.read('a.yaml')).toBe(
    `${HEAD}  a:\n    address: a # kept\n${parameters}  b:\n    title: B\n${parameters}`,
  );
});

it('moves an entry that has an error of its own', async () => {
  const made = withRules(
    {
      nested: `channel.old ? [{ message: 'Move it.', field: 'old', fix: { move: { field: ['x-new', 'old'] } } }] : []`,
      stays: `[{ message: 'Wrong.', from: channel.old ?? channel['x-new'].old, path: ['n'] }]`,
    },
    { 'a.yaml': `${HEAD}  a:\n    old:\n      n: 1\n    title: A\n` },
  );
  expect((await made.lint(['--fix'])).found).toEqual(['a.yaml:7 stays']);
  expect(made.read('a.yaml')).toBe(`${HEAD}  a:\n    title: A\n    x-new:\n      old:\n        n: 1\n`);
});

const RENAME = `channel.messages.Old ? [{ message: 'Rename it.', field: ['messages', 'Old'], on: 'key', fix: [{ rename: 'new' }, { from: channel['x-other'], path: ['uses'], value: 'new' }] }] : []`;
const renaming = (other: string): Record<string, string> => ({
  'a.yaml': `${HEAD}  a:\n    messages: { Old: {} }\n    x-other: { $ref: ${other} }\n`,
  [other]: '{ "uses": "Old" }',
});

it('honours edits to another file in SARIF, the diff and --fix', async () => {
  const made = withRules({ named: RENAME }, renaming('b.json'));
  const [{ fix }] = (await made.lint()).findings;
  expect(fix.edits.map(({ source }) => source)).toEqual([undefined, made.path('b.json')]);
  const [{ artifactChanges }] = JSON.parse((await made.run(['lint', '-f', 'sarif'])).stdout).runs[0].results[0].fixes;
  expect(artifactChanges.map(({ artifactLocation }) => artifactLocation.uri)).toEqual(['a.yaml', 'b.json']);
  expect((await made.run(['lint', '--fix-dry-run'])).stdout).toContain('+{ "uses": "new" }');
  expect(await made.lint(['--fix'])).toMatchObject({ status: 0, stderr: 'Fixed 1 problem in 2 files.\n' });
  expect([made.read('a.yaml'), made.read('b.json')]).toEqual([
    expect.stringContaining('{ new: {} }'),
    '{ "uses": "new" }',
  ]);
});

it('makes no part of a fix that reaches into node_modules', async () => {
  const files = renaming('node_modules/b.json');
  const made = withRules({ named: RENAME }, files);
  expect((await made.lint(['--fix'])).found).toEqual(['a.yaml:4 named']);
  expect(made.read('a.yaml')).toBe(files['a.yaml']);
});

it('makes no part of a fix that overlaps another', async () => {
  const made = withRules(
    {
      first: `channel.n === 1 ? [{ message: 'One.', field: 'n', fix: { value: 2 } }] : []`,
      second: `channel.n === 1 ? [{ message: 'Two.', field: 'n', fix: [{ value: 3 }, { field: 'm', value: 3 }] }] : []`,
    },
    { 'a.yaml': `${HEAD}  a: { m: 1, n: 1 }\n` },
  );
  await made.lint(['--fix']);
  expect(made.read('a.yaml')).toBe(`${HEAD}  a: { m: 1, n: 2 }\n`);
});

it('adds an item once, although its finding stays', async () => {
  const made = withRules(
    { tagged: `[{ message: 'Tag it.', field: 'tags', fix: { append: 'b' } }]` },
    { 'a.yaml': `${HEAD}  a:\n    tags: [a]\n` },
  );
  await made.lint(['--fix']);
  expect(made.read('a.yaml')).toBe(`${HEAD}  a:\n    tags: [a, b]\n`);
});

it('shows the suggestions that have an edit, and never applies them', async () => {
  const suggestions = `[{ message: 'Add a title', fix: { value: 'T' } }, { message: 'Cannot', fix: { remove: true } }]`;
  const text = `${HEAD}  a:\n    address: a\n`;
  const made = withRules(
    { titled: `[{ message: 'No title.', field: 'title', suggestions: ${suggestions} }]` },
    { 'a.yaml': text },
  );
  const at = { line: 3, character: 14 };
  expect((await made.lint(['--fix'])).findings[0].suggestions).toEqual([
    {
      message: 'Add a title',
      fix: { description: 'Add "title"', edits: [{ range: { start: at, end: at }, text: '\n    title: T' }] },
    },
  ]);
  expect(made.read('a.yaml')).toBe(text);
  expect((await made.run(['lint', '-f', 'pretty'])).stdout).toContain('  suggestion: Add a title\n');
});

it.each([
  ['', 'x-m: { $ref: "#/x-m" }', 'x-m: [1]'],
  ["on: 'key',", 'x-m: [{ $ref: "#/x-m" }]', 'x-m: 1'],
])('edits the text that the finding marks at a $ref: %s', async (on, entry, target) => {
  const made = withRules(
    {
      listed: `Array.isArray(channel['x-m']) ? [] : [{ message: 'List.', field: 'x-m', ${on} fix: { wrap: 'list' } }]`,
    },
    { 'a.yaml': '{ asyncapi: 3.0.0, channels: { a: { x-m: { $ref: "#/x-m" } } }, x-m: 1 }' },
  );
  await made.lint(['--fix']);
  expect(made.read('a.yaml')).toBe(`{ asyncapi: 3.0.0, channels: { a: { ${entry} } }, ${target} }`);
});
