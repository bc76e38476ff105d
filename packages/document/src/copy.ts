import { keyPlace, originOf, stamp, valuePlace } from './origin.js';
import { entryOf, isContainer, setEntry, type Container, type JsonObject, type Key } from './values.js';

/** A shallow copy that stands at the same place as the original, for building a new view. */
export function copyOf<T extends Container>(container: T): T {
  const copy = (Array.isArray(container) ? [...container] : { ...container }) as T;
  const origin = originOf(container);
  return origin ? stamp(copy, origin.derive()) : copy;
}

/** Gives `copy` an entry of `lender`, such that findings about the entry land in the lender. */
export function borrowEntry(copy: JsonObject, lender: JsonObject, key: Key): void {
  const value = entryOf(lender, key);
  setEntry(copy, key, value);
  const to = originOf(copy);
  const from = originOf(lender);
  if (!to || !from) return;
  (to.movedKeys ??= new Map()).set(String(key), keyPlace(from, key));
  if (!isContainer(value)) (to.movedValues ??= new Map()).set(String(key), valuePlace(from, key, value));
}

/** Says that a copy may lack fields because of a fault that is reported already. */
export function markIncomplete(copy: JsonObject): void {
  const origin = originOf(copy);
  if (origin) origin.incomplete = true;
}
