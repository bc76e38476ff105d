import { follow, isObject, type JsonObject } from '@asynclint/document';
import { subschemaIn } from '../unwrap.js';

/** Keywords whose schemas describe the same value as the schema that holds them. */
const IN_PLACE = ['allOf', 'anyOf', 'oneOf', 'if', 'then', 'else', 'dependencies', 'dependentSchemas'];

/** Past this many schemas for one value, nothing is claimed about it. That keeps the work linear in the document. */
const MOST_PARTS = 200;

/** Where a dynamic reference leads depends on the route to it. */
const isSettled = (schema: JsonObject): boolean =>
  schema.$ref === undefined && schema.$dynamicRef === undefined && schema.$recursiveRef === undefined;

/**
 * Some JSON Schemas with all that they are composed of: through `allOf`, `oneOf` and the like, or through the keywords
 * that `follows` picks of those. Undefined if a part is faulty or cannot be read.
 */
export function partsOf(
  schemas: Iterable<unknown>,
  follows?: (keyword: string, part: JsonObject) => boolean,
): JsonObject[] | undefined {
  const parts = new Set<JsonObject>();
  let count = 0;
  const add = (written: unknown): boolean => {
    const schema = subschemaIn('json-schema', written);
    if (isObject(schema)) parts.add(schema);
    return ++count <= MOST_PARTS && (typeof schema === 'boolean' || (isObject(schema) && isSettled(schema)));
  };
  for (const schema of schemas) if (!add(schema)) return undefined;
  for (const part of parts) {
    for (const keyword of IN_PLACE) {
      const value = follow(part[keyword]);
      if (value === undefined || follows?.(keyword, part) === false) continue;
      if (keyword.endsWith('Of') && !Array.isArray(value)) return undefined;
      const members =
        keyword.startsWith('dependen') && isObject(value) ? Object.values(value).filter(isObject) : [value].flat();
      if (!members.every(add)) return undefined;
    }
  }
  return [...parts];
}
