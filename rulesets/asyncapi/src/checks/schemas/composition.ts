import { subschemaIn, type SchemaLanguage } from '@asynclint/asyncapi';
import { follow, isBroken, isObject, type JsonObject } from '@asynclint/document';

/** Each schema has a walk of its own, so a bound keeps a long chain of `allOf` linear. */
const MOST_PARTS = 200;

/** A schema and all that it takes in through `allOf`. Undefined if some of that is faulty or cannot be read. */
export function partsOf(written: unknown, language: SchemaLanguage): JsonObject[] | undefined {
  const parts = new Set([subschemaIn(language, written)]);
  for (const part of parts) {
    if (typeof part === 'boolean') continue;
    if (!isObject(part) || isBroken(part)) return undefined;
    const members = follow(part.allOf ?? []);
    if (!Array.isArray(members) || parts.size + members.length > MOST_PARTS) return undefined;
    for (const member of members) parts.add(subschemaIn(language, member));
  }
  return [...parts].filter(isObject);
}

/** The schemas under `oneOf`, or else under `anyOf`. */
export function alternativesOf(schema: JsonObject): unknown[] {
  const alternatives = follow(schema.oneOf ?? schema.anyOf);
  return Array.isArray(alternatives) ? alternatives : [];
}
