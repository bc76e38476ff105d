import { declaredDraft, draftOfMediaType, originOf, type LaterDraft } from '@asynclint/document';

/** The language of a schema. `asyncapi` is the Schema Object; `unknown` is any that asynclint does not read. */
export type SchemaLanguage =
  'asyncapi' | 'draft-07' | '2019-09' | '2020-12' | 'openapi' | 'avro' | 'protobuf' | 'unknown';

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
  return LANGUAGES.find(([pattern]) => pattern.test(format))?.[1] ?? draftOfMediaType(format) ?? 'unknown';
}

/** Whether schemas of a language nest by the keywords of JSON Schema. */
export function isJsonSchemaLanguage(language: SchemaLanguage): boolean {
  return language === 'asyncapi' || language === 'draft-07' || language === 'openapi' || isLaterDraft(language);
}

export function isLaterDraft(language: string | undefined): language is LaterDraft {
  return language === '2019-09' || language === '2020-12';
}

/** Whether a language has the keywords that a draft brought. */
export function hasDraft(language: SchemaLanguage, draft: LaterDraft): boolean {
  return language === draft || language === '2020-12';
}

/** The language of a schema that stands where `outer` is in force: that one, unless it declares a draft of its own. */
export function languageWithin(outer: SchemaLanguage, schema: unknown): SchemaLanguage {
  const isLater = isLaterDraft(outer);
  if (!isLater && !((outer === 'asyncapi' || outer === 'draft-07') && originOf(schema)?.file.mayDeclareDraft))
    return outer;
  const draft = declaredDraft(schema);
  return draft === 'earlier' ? (isLater ? 'draft-07' : outer) : (draft ?? outer);
}
