import { nearMatches, printValue, type Problem } from '@asynclint/rules';

/** What a problem offers to mend itself with. */
export type Edits = Pick<Problem, 'fix' | 'suggestions'>;

export const suggest = (message: string, fix: NonNullable<Problem['fix']>): Edits => ({
  suggestions: [{ message, fix }],
});

/** Offers each of some names in place of a key or a value. */
export function choices(names: readonly string[], change: 'rename' | 'value'): Edits {
  const suggestions = names.map((name) =>
    change === 'rename'
      ? { message: `Rename to ${printValue(name)}`, fix: { rename: name } }
      : { message: `Change to ${printValue(name)}`, fix: { value: name } },
  );
  return { suggestions };
}

/** The edits for a word that is near some others. If only its case differs from one, that one is right. */
export function respell(word: string, candidates: readonly string[], change: 'rename' | 'value' = 'value'): Edits {
  const matches = nearMatches(word, candidates);
  const [[match, another], edits] = [matches, choices(matches, change)];
  return another === undefined && match?.toLowerCase() === word.toLowerCase()
    ? { fix: edits.suggestions?.[0]?.fix }
    : edits;
}
