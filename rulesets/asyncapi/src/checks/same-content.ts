import { entryOf, follow, isContainer } from '@asynclint/rules';

/** Bundlers and parsers note in each copy where it is from. */
const BOOKKEEPING = /^x-(?:origin$|parser-)/;

const keysOf = (container: object): string[] => Object.keys(container).filter((key) => !BOOKKEEPING.test(key));

/** Whether two resolved values are equal. Each pair of their parts is looked at once, so they may be cyclic. */
export function hasSameContent(one: unknown, other: unknown): boolean {
  const seen = new Map<unknown, Set<unknown>>();
  const pairs: [unknown, unknown][] = [[one, other]];
  for (const [left, right] of pairs) {
    if (Object.is(left, right) || seen.get(left)?.has(right)) continue;
    if (!isContainer(left) || !isContainer(right) || Array.isArray(left) !== Array.isArray(right)) return false;
    seen.set(left, (seen.get(left) ?? new Set()).add(right));
    const keys = keysOf(left);
    if (keys.length !== keysOf(right).length) return false;
    for (const key of keys) pairs.push([follow(entryOf(left, key)), follow(entryOf(right, key))]);
  }
  return true;
}
