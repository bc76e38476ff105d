import type { JsonObject } from '@asynclint/document';
import { schemaAt, type LocatedSchema } from '../../located-schema.js';
import type { Dialects } from './dialects.js';

/** The keywords, other than a schema's own tuple, that may evaluate items. */
export const EVALUATING: readonly string[] = [
  'allOf',
  'anyOf',
  'oneOf',
  'if',
  'contains',
  '$dynamicRef',
  '$recursiveRef',
];

/** Whether `unevaluatedItems` simply stands for all the items after the tuple. */
export const endsInUnevaluated = (dialects: Dialects, schema: JsonObject): boolean =>
  dialects.has(schema, 'unevaluatedItems') && EVALUATING.every((keyword) => schema[keyword] === undefined);

/** The schema that one schema applies to the item at an index. */
export function itemSchema(dialects: Dialects, schema: JsonObject, index: number): LocatedSchema {
  const { positions, rest } = dialects.tupleOf(schema);
  if (index < positions.length) return schemaAt(positions, index);
  return schemaAt(
    schema,
    schema[rest] === undefined && endsInUnevaluated(dialects, schema) ? 'unevaluatedItems' : rest,
  );
}
