import type { Finding, Fix } from '@asynclint/api';
import { check } from '@asynclint/testing';
import { expect } from 'vitest';

const RULESET = { extends: ['asynclint:asyncapi3', 'asynclint:asyncapi2'] };

function apply(text: string, { edits }: Fix): string {
  const lines = text.split(/(?<=\n)/);
  const offset = ({ line, character }: Finding['range']['start']): number =>
    lines.slice(0, line).join('').length + character;
  return edits
    .map(({ range, text: insert }) => ({ start: offset(range.start), end: offset(range.end), insert }))
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, insert }) => result.slice(0, start) + insert + result.slice(end), text);
}

/** The text after each edit of a rule's only finding. Each edit must leave no finding of the rule, and no new error. */
export async function afterEdit(
  text: string,
  code: string,
  kind: 'fix' | 'suggestions' = 'suggestions',
): Promise<string[]> {
  const errorsIn = (findings: Finding[]): string[] =>
    findings.flatMap((each) => (each.severity === 0 && each.code !== code ? each.code : []));
  const before = await check(text, { ruleset: RULESET });
  const own = before.filter((finding) => finding.code === code);
  expect(own).toHaveLength(1);
  const { fix, suggestions = [] } = own[0] as Finding;
  const results = (kind === 'fix' ? [fix ?? []].flat() : suggestions.map((each) => each.fix)).map((each) =>
    apply(text, each),
  );
  for (const result of results) {
    const after = await check(result, { ruleset: RULESET });
    expect(after.filter((finding) => finding.code === code)).toEqual([]);
    expect(errorsIn(before)).toEqual(expect.arrayContaining(errorsIn(after)));
  }
  return results;
}
