import { entryOf, isBroken, isObject, type JsonObject } from '@asynclint/rules';
import { isMisspelt } from './objects.js';

/**
 * The map at a path, or an empty one if it is absent. Undefined if a key on the way is misspelt or its value cannot be
 * read, which has a finding of its own.
 */
export function sectionOf(root: unknown, ...path: string[]): JsonObject | undefined {
  let section = root;
  for (const key of path) {
    if (!isObject(section) || isBroken(section)) return undefined;
    if (entryOf(section, key) === undefined) return isMisspelt(section, key) ? undefined : {};
    section = section[key];
  }
  return isObject(section) && !isBroken(section) ? section : undefined;
}
