import type { JsonObject } from './values.js';

const USES_OF_A_COMMON_KEY = 8;
const MOST_COUNTED = 20_000;

/** Apart from `uses`, where thousands of names make each look-up slow. */
const common = new Set<string>();
const uses = new Map<string, number>();

/**
 * Call this before an empty object gets its first key. V8 shares the hidden classes of objects by their keys, but
 * remembers only about 1,500 first keys. A document with thousands of names would use these up, and from then on each
 * object would get a class of its own, which makes all code that reads it several times slower. So an object that
 * starts with an uncommon key is made a hash table, as deleting a property does.
 */
export function prepareForKey(object: JsonObject, firstKey: string): void {
  if (common.has(firstKey)) return;
  if (uses.size >= MOST_COUNTED) for (const keys of [uses, common]) keys.clear();
  const count = (uses.get(firstKey) ?? 0) + 1;
  uses.set(firstKey, count);
  if (count === USES_OF_A_COMMON_KEY) common.add(firstKey);
  object.first = object.second = undefined;
  delete object.second;
  delete object.first;
}
