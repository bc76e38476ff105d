import { follow, isObject, type JsonObject } from '@asynclint/document';
import { isMultiFormat, languageOfMultiFormat, languageOfPayload } from '../model/language.js';
import { languageOf, type SchemaLanguage } from '../schema-format.js';

export interface TypedSchema {
  readonly schema: unknown;
  readonly language: SchemaLanguage;
}

/** Whether a subschema is a Multi Format Schema Object, as it is when a reference leads to one. */
export function namesItsFormat(value: unknown): value is JsonObject {
  return isObject(value) && typeof value.schemaFormat === 'string' && 'schema' in value;
}

/** Bounds a loop of Multi Format Schema Objects that refer to each other. */
const MOST_WRAPPERS = 20;

/** A subschema behind references and wrappers of its own language. Undefined if it is in another language. */
export function subschemaIn(language: SchemaLanguage, written: unknown): unknown {
  let schema = follow(written);
  for (let count = 0; namesItsFormat(schema); count++) {
    if (count === MOST_WRAPPERS || languageOf(schema.schemaFormat) !== language) return undefined;
    schema = follow(schema.schema);
  }
  return schema;
}

/** The schema of the payload or headers of a message or trait, out of its Multi Format Schema Object. */
export function schemaOfMessage(message: JsonObject, field: 'payload' | 'headers', major: number): TypedSchema {
  const schema = follow(message[field]);
  if (major === 2) return { schema, language: languageOf(field === 'payload' ? message.schemaFormat : undefined) };
  if (!isMultiFormat(schema))
    return { schema, language: field === 'payload' ? languageOfPayload(message, false) : 'asyncapi' };
  const language = languageOfMultiFormat(schema);
  return { schema: subschemaIn(language, schema.schema), language };
}
