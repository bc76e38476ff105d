export { typeFault, typesOf } from './json/types.js';
export type { Mismatch } from './mismatch.js';
export { describePath, describeValue, nounFor } from './phrases.js';
export { namesItsFormat, schemaOfMessage, subschemaIn, type TypedSchema } from './unwrap.js';
export { validateValue, validateValues, type ValueCheck } from './validate.js';
