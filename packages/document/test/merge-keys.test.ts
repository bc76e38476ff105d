import { expectMarks } from '@asynclint/testing';
import { expect, it } from 'vitest';

const ruleset = { rules: { own: { given: '$.use.*', message: '{{value}}', then: { function: 'undefined' } } } };

it('takes a key from the earlier of two merged mappings, and other keys from both', async () => {
  const text = `
a: &a
  title: Title of a # <- own
b: &b
  title: Title of b
  summary: Summary of b # <- own
use:
  <<: [*a, *b]`;
  expect(await expectMarks(text, { ruleset })).toEqual(['Title of a', 'Summary of b']);
});

it("prefers a mapping's own keys, before or after the merge key", async () => {
  const text = `
a: &a { title: Title of a, summary: Summary of a }
b: &b { title: Title of b, summary: Summary of b }
use:
  title: Own title # <- own
  <<: [*a, *b]
  summary: Own summary # <- own`;
  expect(await expectMarks(text, { ruleset })).toEqual(['Own title', 'Own summary']);
});

it('resolves the references that come with a merge, an alias or a repeated key', async () => {
  const titles = { rules: { own: { given: '$.use.*.title', message: '{{value}}', then: { function: 'undefined' } } } };
  const text = `
merged:
  title: By a merge # <- own
aliased:
  title: By an alias # <- own
repeated:
  title: By a repeated key # <- own
a: &a { one: { $ref: '#/merged' } }
b: &b { $ref: '#/aliased' }
use:
  <<: *a
  two: *b
  three: { $ref: '#/a' }
  three: { $ref: '#/repeated' }`;
  const parserOptions = { duplicateKeys: 'off' };
  expect(await expectMarks(text, { ruleset: { ...titles, parserOptions } })).toEqual([
    'By a merge',
    'By an alias',
    'By a repeated key',
  ]);
});
