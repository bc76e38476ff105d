import { format, lint } from '@asynclint/api';
import { HEADER, project } from '@asynclint/testing';
import { expect, it } from 'vitest';

/** `lower` has fixes, and `taken` refuses one of them. Each lint leaves a mark on standard error. */
const RULES = {
  '.spectral.yaml': `functions: [lower]
rules:
  lower: { severity: error, given: $.channels.*.address, then: { function: lower } }
  lower-title: { severity: warn, given: $.channels.*.title, then: { function: lower } }
  taken: { severity: error, given: $.channels.*.address, then: { function: pattern, functionOptions: { notMatch: ^taken } } }`,
  'functions/lower.js': `export default (text) => {
  if (process.env.TRACE) console.error('Saw', text);
  return text === text.toLowerCase() ? [] : [{ message: 'Use lower case.', fix: { value: text.toLowerCase() } }];
};`,
};
const channels = (...fields) => `${HEADER}channels:\n${fields.map((field, at) => `  c${at}: { ${field} }\n`).join('')}`;
const promiseIn = (text) => /\d+ problems? can be fixed[^.]*\./.exec(text)?.[0];

it.each([[[]], [['-f', 'pretty']], [['-f', 'markdown']], [['-f', 'html']], [['-f', 'json', '-o', 'out.json']]])(
  'counts only the fixes that will be applied, with %j',
  async (args) => {
    const made = project({ ...RULES, 'a.yaml': channels('address: A', 'address: TAKEN') });
    const { stdout, stderr } = await made.run(['lint', ...args]);
    expect(promiseIn(stdout + stderr)).toBe('1 problem can be fixed with --fix.');
  },
);

it('promises nothing if each fix is refused', async () => {
  const { stdout } = await project({ ...RULES, 'a.yaml': channels('address: TAKEN') }).run(['lint']);
  expect(stdout).toMatch(/\n1 problem \(1 error\) in 1 document\.\n$/);
});

it('counts a fix in a shared file once, and one that -D hides', async () => {
  const made = project({
    ...RULES,
    'a.yaml': channels('$ref: shared.yaml', 'title: T'),
    'b.yaml': channels('$ref: shared.yaml'),
    'shared.yaml': 'address: A',
  });
  expect(promiseIn((await made.run(['lint', '-D'])).stdout)).toBe(
    '2 problems can be fixed with --fix, 1 of them not shown here.',
  );
  expect((await made.run(['lint', '-D', '--fix'])).stderr).toContain('Fixed 2 problems');
});

it('offers --fix for what the baseline hides only along with a fix that is shown', async () => {
  const made = project({ ...RULES, 'a.yaml': channels('address: A') });
  await made.run(['lint', '--update-baseline']);
  made.write({ 'a.yaml': channels('address: A', 'address: TAKEN') });
  expect(promiseIn((await made.run(['lint'])).stdout)).toBeUndefined();
  made.write({ 'a.yaml': channels('address: A', 'address: TAKEN', 'address: B') });
  expect(promiseIn((await made.run(['lint'])).stdout)).toBe(
    '2 problems can be fixed with --fix, 1 of them not shown here.',
  );
  expect((await made.run(['lint', '--fix'])).stderr).toContain('Fixed 2 problems');
});

it.each([
  ['for a program', ['-f', 'json'], 'A'],
  ['for SARIF', ['-f', 'sarif'], 'A'],
  ['without a fix', [], 'taken'],
])('lints once %s', async (_, args, address) => {
  const made = project({ ...RULES, 'a.yaml': channels(`address: ${address}`) });
  expect((await made.run(['lint', ...args], { env: { TRACE: '1' } })).stderr).toBe(`Saw ${address}\n`);
});

it('does not lint again a document that no fix can affect', async () => {
  const made = project({ ...RULES, 'a.yaml': channels('address: A'), 'b.yaml': channels('address: b') });
  const { stderr } = await made.run(['lint'], { env: { TRACE: '1' } });
  expect([stderr.includes('Saw a'), stderr.match(/Saw b/g).length]).toEqual([true, 1]);
});

it('gives no number rather than lint a large document once for each refused fix', async () => {
  const refused = channels(...Array.from({ length: 40 }, (_, at) => `address: TAKEN${at}`));
  const { stdout } = await project({ ...RULES, 'a.yaml': `${refused}# ${'x'.repeat(2_000_000)}` }).run(['lint']);
  expect(stdout).toMatch(/\nSome problems have a fix\. --fix-dry-run shows which can be applied\.\n$/);
});

it('format() has the exact count after a dry run', async () => {
  const { folder: cwd } = project({ ...RULES, 'a.yaml': channels('address: A', 'address: TAKEN') });
  expect(promiseIn(format(await lint([], { cwd, fix: 'dry-run' })))).toBe('1 problem can be fixed with --fix.');
});
