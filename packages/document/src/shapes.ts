import type { JsonObject } from './values.js';

const USES_OF_A_COMMON_KEY = 8;
const MOST_COUNTED = 20_000;

const uses = new Map<string, number>();

/**
 * Call this before an empty object gets its first key. V8 shares the hidden classes of objects by their keys, but
 * remembers only about 1,500 first keys. A document with thousands of names would use these up, and from then on each
 * object would get a class of its own, which makes all code that reads it several times slower. So an object that
 * starts with an uncommon key is made a hash table, as deleting a property does.
 */
export function prepareForKey(object: JsonObject, firstKey: string): void {
  const count = uses.get(firstKey) ?? 0;
  if (count >= USES_OF_A_COMMON_KEY) return;
  if (uses.size >= MOST_COUNTED) uses.clear();
  uses.set(firstKey, count + 1);
  object.first = object.second = undefined;
  delete object.second;
  delete object.first;
}
