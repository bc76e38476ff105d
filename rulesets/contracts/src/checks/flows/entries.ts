import { follow, isBroken, isObject, type JsonObject } from '@asynclint/document';

/** An object that is there to be read, which a broken reference is not. */
export function readable(value: unknown): JsonObject | undefined {
  const target = follow(value);
  return isObject(target) && !isBroken(target) ? target : undefined;
}

export const entriesOf = (map: unknown): [string, unknown][] => Object.entries(readable(map) ?? {});

export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
