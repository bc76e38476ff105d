import { originOf, printValue } from '@asynclint/document';

/**
 * Names an object for a message, as in `Message "sold"`, by the key that it is written under. The key of the route
 * that reached it would give each route a finding of its own.
 */
export function named(noun: string, object: unknown): string {
  const origin = originOf(object);
  return origin?.holder && typeof origin.key === 'string'
    ? `${noun} ${printValue(origin.key)}`
    : `This ${noun.toLowerCase()}`;
}
