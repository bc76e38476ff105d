import { entryOf, follow, isBroken, isContainer, type Key } from '@asynclint/document';
import type { Match } from '../select/match.js';
import { selectFrom } from '../select/selector.js';

type Visit = (input: unknown, match: Match, field: readonly Key[]) => void;

export const NO_FIELD: readonly Key[] = [];
const parsed = new Map<string, string[]>();

/** The keys of a field such as `tags[0].name` or `headers["x.y"]`. */
function keysOf(field: string): string[] {
  let keys = parsed.get(field);
  if (!keys) {
    const parts = field.matchAll(/\[(?:'([^']*)'|"([^"]*)"|([^\]]*))\]|([^.[]+)/g);
    parsed.set(field, (keys = [...parts].map(([, ...forms]) => forms.find((form) => form !== undefined) ?? '')));
  }
  return keys;
}

/** Calls `visit` with each input that a check's `field` picks from a match: at least one, as in Spectral. */
export function visitInputs(match: Match, field: string | undefined, visit: Visit): void {
  const { value } = match;
  if (field === undefined || !isContainer(value)) return visit(value, match, NO_FIELD);
  if (field === '@key' || /^\$(?:$|[.[])/.test(field)) {
    const matches =
      field === '@key'
        ? Object.keys(value).map((key): Match => ({ value: key, key, parent: match, isKey: true }))
        : selectFrom(match, field);
    for (const found of matches) visit(found.value, found, NO_FIELD);
    return matches.length === 0 ? visit(undefined, match, NO_FIELD) : undefined;
  }
  const keys = Object.hasOwn(value, field) ? [field] : keysOf(field);
  let input: unknown = value;
  for (const key of keys) {
    if (isBroken(input)) return;
    const hasLength = key === 'length' && (Array.isArray(input) || typeof input === 'string');
    input = hasLength ? (input as string).length : follow(entryOf(input, key));
  }
  visit(input, match, keys);
}
