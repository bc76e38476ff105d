import { follow, type JsonObject } from '@asynclint/document';
import type { SchemaLanguage } from '../../model/schema-format.js';

export interface Tuple {
  /** The schemas of the first items. */
  readonly positions: readonly unknown[];
  /** The keyword for all further items. */
  readonly rest: 'items' | 'additionalItems';
}

const NO_TUPLE: Tuple = { positions: [], rest: 'items' };

/** How a schema describes the items of an array. 2020-12 gave the keywords of a tuple other names. */
export function tupleOf(schema: JsonObject, language: SchemaLanguage): Tuple {
  const items = follow(schema.items);
  if (Array.isArray(items)) return { positions: items, rest: 'additionalItems' };
  const prefix = language === '2020-12' ? follow(schema.prefixItems) : undefined;
  return Array.isArray(prefix) ? { positions: prefix, rest: 'items' } : NO_TUPLE;
}
