/** The language of a schema. `asyncapi` is the Schema Object; `unknown` is any that asynclint does not read. */
export type SchemaLanguage = 'asyncapi' | 'draft-07' | 'openapi' | 'avro' | 'protobuf' | 'unknown';

const LANGUAGES: readonly [RegExp, SchemaLanguage][] = [
  [/^application\/vnd\.aai\.asyncapi(\+json|\+yaml)?(;|$)/, 'asyncapi'],
  [/^application\/schema\+(json|yaml);version=draft-07(;|$)/, 'draft-07'],
  [/^application\/vnd\.oai\.openapi(\+json|\+yaml)?;version=3\.0(\.\d+)?(;|$)/, 'openapi'],
  [/^application\/vnd\.apache\.avro(\+json|\+yaml)?(;|$)/, 'avro'],
  [/^application\/vnd\.google\.protobuf(;|$)/, 'protobuf'],
];

/** The language that a `schemaFormat` names. Without one, a schema is a Schema Object. */
export function languageOf(schemaFormat: unknown): SchemaLanguage {
  if (schemaFormat === undefined) return 'asyncapi';
  const format = typeof schemaFormat === 'string' ? schemaFormat.replace(/[\s"]/g, '').toLowerCase() : '';
  return LANGUAGES.find(([pattern]) => pattern.test(format))?.[1] ?? 'unknown';
}

/** Whether schemas of a language nest by the keywords of JSON Schema. */
export function isJsonSchemaLanguage(language: SchemaLanguage): boolean {
  return language === 'asyncapi' || language === 'draft-07' || language === 'openapi';
}
