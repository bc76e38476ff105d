// `asynclint/rules`: what functions need to read a document as the built-in rules do.
export { modelOf, type Declared, type Kind, type Site } from '@asynclint/asyncapi';
export { compareSchemas, schemaOf, type Incompatibility } from '@asynclint/asyncapi/contracts';
export { didYouMean, follow, isBroken, type Reference } from '@asynclint/document';
export type { AliasFunction, CatalogEntry, DocumentContext } from '@asynclint/engine';
