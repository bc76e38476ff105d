import { memoize, modelOf, type JsonObject } from '@asynclint/rules';
import { readVersion2 } from './version2.js';
import { readVersion3 } from './version3.js';

export const isVersion2 = (root: unknown): boolean => modelOf(root).version?.major === 2;

/** The operations of a document, which are read once for all rules. */
export const applicationOf = memoize((root: JsonObject) =>
  isVersion2(root) ? readVersion2(root) : readVersion3(root),
);
