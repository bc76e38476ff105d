export { findData } from './data.js';
export { aliasFor } from './model/aliases.js';
export type { Kind, Slot } from './model/grammar.js';
export { isMultiFormat, modelOf, type Declared, type Misfit, type Model, type Site } from './model/model.js';
export { isJsonSchemaLanguage, languageOf, type SchemaLanguage } from './schema-format.js';
export { applyTraits } from './traits.js';
export { versionOf, type Version } from './version.js';
export * from './schemas/index.js';
export * from './syntax/index.js';
