import { isObject, type JsonObject } from '@asynclint/document';
import type { SchemaLanguage } from '../../../model/schema-format.js';
import { nounOf } from '../../../model/nouns.js';
import { unexpected, type Fault } from '../../validation/result.js';

const TYPES = new Map<unknown, (value: unknown) => boolean>([
  ['string', (value) => typeof value === 'string'],
  ['number', (value) => typeof value === 'number'],
  ['integer', Number.isInteger],
  ['boolean', (value) => typeof value === 'boolean'],
  ['object', isObject],
  ['array', Array.isArray],
  ['null', (value) => value === null],
]);

/** The types that a schema names. Undefined if it names none, or its `type` is not valid in the language. */
export function typesOf({ type }: JsonObject, language: SchemaLanguage): string[] | undefined {
  if (language === 'openapi' && (type === 'null' || Array.isArray(type))) return undefined;
  const types: unknown[] = Array.isArray(type) ? type : [type];
  return types.length > 0 && types.every((each) => TYPES.has(each)) ? (types as string[]) : undefined;
}

/** The fault of a value that is not of a schema's `type`. */
export function typeFault(schema: JsonObject, value: unknown, language: SchemaLanguage): Fault | undefined {
  if (TYPES.get(schema.type)?.(value)) return undefined;
  const types = typesOf(schema, language);
  const isNullable = value === null && schema.nullable === true;
  if (!types || types.some((type) => TYPES.get(type)?.(value)) || (isNullable && language === 'openapi'))
    return undefined;
  const fault = unexpected(value, { types: types.map((type) => nounOf(type)) }, { schema, keyword: 'type' });
  if (!isNullable) return fault;
  return { ...fault, message: `${fault.message} "nullable" works only in OpenAPI schemas: add 'null' to the type.` };
}
