// `asynclint/rules`: all that a rule may import, built in or not. Each name is a promise, and is in docs/rule-kit.md.
export { defineFunction, defineRule } from '@asynclint/engine';
export * from '@asynclint/engine/functions';
export type * from './definitions.js';

// Values, and where they are written.
export { entryOf, follow, hasEntry, isBroken, isContainer, isObject, isReference } from '@asynclint/document';
export { formatPointer, groupBy, locate, memoize, originOf, parsePointer, type Located } from '@asynclint/document';

// Wording.
export { capitalize, didYouMean, listOf, nearMatches, printValue } from '@asynclint/document';
export { nounOf } from '@asynclint/asyncapi';

// AsyncAPI.
export { modelOf, parseMediaType, parseTemplate, protocolOf } from '@asynclint/asyncapi';
export type {
  Declared,
  Fields,
  InvalidEntries,
  InvalidEntry,
  Kind,
  Misfit,
  Model,
  Site,
  Slot,
} from '@asynclint/asyncapi';
export type { MediaType, Protocol, Template, TemplateFault, TemplateSyntax, Version } from '@asynclint/asyncapi';

// Schemas.
export { SchemaComparison, compareSchemas, languageOf, partsOf, readAvro, schemaOf } from '@asynclint/asyncapi';
export { validateForeignSchema, validateValues } from '@asynclint/asyncapi';
export type { AvroField, AvroSchema, AvroType, LocatedSchema, MessagePart, MessageSchema } from '@asynclint/asyncapi';
export type { ComparisonOptions, Conflict, Incompatibility, IncompatibilityKind, Side } from '@asynclint/asyncapi';
export type { Mismatch, OwnFormat, SchemaLanguage, ValueCheck } from '@asynclint/asyncapi';
