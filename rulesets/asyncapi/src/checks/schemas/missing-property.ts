import { entryOf, follow, isObject, partsOf, readAvro, schemaOf } from '@asynclint/rules';
import type { AvroType, JsonObject, MessagePart } from '@asynclint/rules';
import { namesAllProperties, propertyIn, propertyNamesIn } from './properties.js';

/** The first segment of a pointer that a schema does not provide for, and the names that it has there. */
export interface MissingProperty {
  readonly index: number;
  readonly names: () => string[];
  /** The property that has the segment one level further down, as the `data` of an envelope does. */
  readonly wrapper?: () => string | undefined;
}

const SCALARS: readonly unknown[] = ['string', 'number', 'integer', 'boolean', 'null'];
const DEEPEST = 32;
const MOST_WRAPPERS = 50;

function inJsonSchema(start: unknown[], pointer: readonly string[]): MissingProperty | undefined {
  let schemas = start;
  for (const [index, segment] of pointer.slice(0, DEEPEST).entries()) {
    const parts = partsOf(schemas);
    if (!parts) return undefined;
    schemas = propertyIn(parts, segment);
    if (/^\d+$/.test(segment)) {
      const items = parts.flatMap((part) => [follow(part.prefixItems), follow(part.items)]);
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

/** Follows records, also in a union with `null`. */
function inAvro(schema: AvroType, pointer: readonly string[]): MissingProperty | undefined {
  let type = schema;
  for (const [index, segment] of pointer.entries()) {
    const [record, other] = type.kind === 'union' ? type.branches.filter(({ kind }) => kind !== 'null') : [type];
    if (other || record?.kind !== 'record' || record.isIncomplete || record.fields.has('')) break;
    const field = record.fields.get(segment);
    if (!field) return { index, names: () => [...record.fields.keys()] };
    type = field.type;
  }
  return undefined;
}

/**
 * Where a pointer leaves what the payload or headers of a message declare. Undefined if it does not, or if that cannot
 * be known. `others` are further Schema Objects for the same value.
 */
export function missingProperty(
  message: JsonObject,
  part: MessagePart,
  others: unknown[],
  pointer: readonly string[],
  root: unknown,
): MissingProperty | undefined {
  const { value, language } = schemaOf(message, part);
  if (message[part] === undefined || !isObject(value) || language === 'protobuf' || language === 'unknown')
    return undefined;
  if (language !== 'avro') return inJsonSchema([value, ...others], pointer);
  return others.length === 0 ? inAvro(readAvro(value, root).type, pointer) : undefined;
}
