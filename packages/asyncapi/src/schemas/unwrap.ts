import { follow } from '@asynclint/document';
import { namesItsFormat } from '../model/language.js';
import { isJsonSchemaLanguage, isLaterDraft, languageOf, type SchemaLanguage } from '../model/schema-format.js';

/** Bounds a loop of Multi Format Schema Objects that refer to each other. */
const MOST_WRAPPERS = 20;

/**
 * A subschema behind references and wrappers of its own language. Undefined if it is in another language.
 * `json-schema` is any language that nests by the keywords of JSON Schema.
 */
export function subschemaIn(language: SchemaLanguage | 'json-schema', written: unknown): unknown {
  let schema = follow(written);
  for (let count = 0; namesItsFormat(schema); count++) {
    const own = languageOf(schema.schemaFormat);
    // A schema that is in a later draft by `$schema` may still have the format of the one that it refers to.
    const isLoose = language === 'json-schema' || (isLaterDraft(language) && own !== 'openapi');
    const fits = own === language || (isLoose && isJsonSchemaLanguage(own));
    if (!fits || count === MOST_WRAPPERS) return undefined;
    schema = follow(schema.schema);
  }
  return schema;
}
