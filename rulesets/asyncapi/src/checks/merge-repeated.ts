import type { Problem } from '@asynclint/engine';

/** More findings of one sort than this are a habit, and not so many slips. */
const MOST_APART = 5;
const MOST_RELATED = 15;

/** The problems as they are if they are few, or else the first of them, with the others as related places. */
export function collapsed(problems: Problem[], summary: string, mostApart: number = MOST_APART): Problem[] {
  const [first] = problems;
  if (!first || problems.length <= mostApart) return problems;
  // The summary gives the remedy, so the others keep only their first sentence.
  const related = problems
    .slice(1, MOST_RELATED + 1)
    .map((problem) => ({ ...problem, message: problem.message.replace(/\. [A-Z].*/s, '.') }));
  return [{ ...first, message: summary, related }];
}

/** `a`, `a and b`, or `a, b, c and 4 more`. */
export function listed(words: readonly string[], most = 3): string {
  const shown = words.length > most + 1 ? [...words.slice(0, most), `${words.length - most} more`] : words;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export function addTo<Group, Item>(groups: Map<Group, Item[]>, group: Group, item: Item): void {
  if (groups.get(group)?.push(item) === undefined) groups.set(group, [item]);
}
