import { entryOf, follow, isBroken, isContainer, type Container, type Key } from '@asynclint/document';
import type { Match } from './match.js';
import { parsePath } from './path-syntax.js';
import { selectorOf } from './selector.js';

type Visit = (input: unknown, match: Match, field: readonly Key[]) => void;

/** Calls `visit` with each input that a check's `field` picks from a match: at least one, as in Spectral. */
export type FieldReader = (match: Match, visit: Visit) => void;

export const NO_FIELD: readonly Key[] = [];

export const isPathField = (field: string): boolean => /^\$(?:$|[.[])/.test(field);

/** The keys of a field such as `tags[0].name` or `headers["x.y"]`. */
function keysOfField(field: string): string[] {
  const parts = field.matchAll(/\[(?:'([^']*)'|"([^"]*)"|([^\]]*))\]|([^.[]+)/g);
  return [...parts].map(([, ...forms]) => forms.find((form) => form !== undefined) ?? '');
}

function matchesReader(select: (match: Match, container: Container) => Match[]): FieldReader {
  return (match, visit) => {
    if (!isContainer(match.value)) return visit(match.value, match, NO_FIELD);
    const matches = select(match, match.value);
    for (const found of matches) visit(found.value, found, NO_FIELD);
    if (matches.length === 0) visit(undefined, match, NO_FIELD);
  };
}

export function fieldReader(field: string): FieldReader {
  if (isPathField(field)) return matchesReader(selectorOf(parsePath(field)));
  if (field === '@key')
    return matchesReader((parent, map) => Object.keys(map).map((key) => ({ value: key, key, parent, isKey: true })));
  const [whole, split] = [[field], keysOfField(field)];
  return (match, visit) => {
    let input = match.value;
    if (!isContainer(input)) return visit(input, match, NO_FIELD);
    const keys = Object.hasOwn(input, field) ? whole : split;
    for (const key of keys) {
      if (isBroken(input)) return;
      const hasLength = key === 'length' && (Array.isArray(input) || typeof input === 'string');
      input = hasLength ? (input as string).length : follow(entryOf(input, key));
    }
    visit(input, match, keys);
  };
}
