import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';

const TEXT = 'channels:\n  a: { title: A }\n  b: { title: B }';
const titles = { given: '$.channels[*].title', severity: 'warn', then: { function: 'falsy' } } as const;
const hiding = (own: string, other: string, severity: 'error' | 'info' = 'error') => ({
  given: '$.channels',
  severity,
  then: { function: () => [{ message: 'Misplaced', field: own, hides: [{ field: other }] }] },
});

const found = async (rules: Record<string, object>): Promise<string[]> =>
  (await check(TEXT, { ruleset: { rules } })).map(({ code, line }) => `${line} ${code}`);

it('leaves out the findings in a hidden entry, but not the one that hides it', async () => {
  expect(await found({ titles, first: hiding('a', 'a') })).toEqual(['2 first', '3 titles']);
});

it('keeps a finding that is more severe', async () => {
  expect(await found({ titles, first: hiding('a', 'a', 'info') })).toEqual(['2 first', '2 titles', '3 titles']);
});

it('keeps one of two findings that hide each other', async () => {
  expect(await found({ first: hiding('a', 'b'), second: hiding('b', 'a') })).toEqual(['2 first']);
});
