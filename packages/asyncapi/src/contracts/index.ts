export { SchemaComparison, compareSchemas, type ComparisonOptions } from './comparison.js';
export type { Incompatibility, IncompatibilityKind, Side } from './incompatibility.js';
export { schemaOf, type MessagePart, type MessageSchema } from './message-schema.js';
