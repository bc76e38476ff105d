import { isMultiFormat, isJsonSchemaLanguage, languageOf } from '@asynclint/asyncapi';
import { entryOf, follow, isObject, type JsonObject } from '@asynclint/document';
import { namesAllProperties, partsOf, propertyIn, propertyNamesIn } from './properties.js';

/** The first segment of a pointer that a schema does not provide for, and the names that it has there. */
export interface DeadEnd {
  readonly index: number;
  readonly names: () => string[];
  /** The property that has the segment one level further down, as the `data` of an envelope does. */
  readonly wrapper?: () => string | undefined;
}

const SCALARS: readonly unknown[] = ['string', 'number', 'integer', 'boolean', 'null'];
const DEEPEST = 32;
const MOST_WRAPPERS = 50;

function inJsonSchema(start: unknown[], pointer: readonly string[]): DeadEnd | undefined {
  let schemas = start;
  for (const [index, segment] of pointer.slice(0, DEEPEST).entries()) {
    const found = partsOf(schemas);
    if (!found) return undefined;
    const parts = [...found];
    schemas = propertyIn(parts, segment);
    if (/^\d+$/.test(segment)) {
      const items = parts.map((part) => follow(part.items));
      const next = items.map((item) => (Array.isArray(item) ? entryOf(item, segment) : item));
      schemas.push(...next.filter((item) => item !== undefined));
    }
    if (schemas.length > 0) continue;
    const types = parts.flatMap((part) => part.type ?? []);
    // A string may hold encoded JSON or bytes, so only one inside the payload or headers ends the way for sure.
    const isScalar = index > 0 && types.length > 0 && types.every((type) => SCALARS.includes(type));
    if (!isScalar && !namesAllProperties(parts)) return undefined;
    const names = (): string[] => propertyNamesIn(parts);
    const wraps = (name: string): boolean => propertyIn(partsOf(propertyIn(parts, name)) ?? [], segment).length > 0;
    return { index, names, wrapper: () => names().slice(0, MOST_WRAPPERS).find(wraps) };
  }
  return undefined;
}

/** Follows records that are written in place, also in a union with `null`. */
function inAvro(schema: unknown, pointer: readonly string[]): DeadEnd | undefined {
  let type = schema;
  for (const [index, segment] of pointer.entries()) {
    const choices = [follow(type)].flat().filter((choice) => choice !== 'null');
    const fields = choices.length === 1 ? entryOf(choices[0], 'fields') : undefined;
    if (!Array.isArray(fields) || !fields.every((field) => typeof entryOf(field, 'name') === 'string')) break;
    const field = (fields as JsonObject[]).find(({ name }) => name === segment);
    if (!field) return { index, names: () => (fields as JsonObject[]).map(({ name }) => String(name)) };
    type = field.type;
  }
  return undefined;
}

/**
 * Where a pointer leaves what a payload or headers schema declares. Undefined if it does not, or if that cannot be
 * known. `others` are further Schema Objects for the same value.
 */
export function deadEndOf(
  written: unknown,
  schemaFormat: unknown,
  others: unknown[],
  pointer: readonly string[],
): DeadEnd | undefined {
  const value = follow(written);
  if (!isObject(value)) return undefined;
  const [schema, format] = isMultiFormat(value) ? [value.schema, value.schemaFormat] : [value, schemaFormat];
  const language = languageOf(format);
  if (language === 'avro') return others.length === 0 ? inAvro(schema, pointer) : undefined;
  return isJsonSchemaLanguage(language) ? inJsonSchema([schema, ...others], pointer) : undefined;
}
