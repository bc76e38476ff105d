// The functions that a ruleset can name without loading them. All but `notBlank` are Spectral's, by name and options.
export { alphabetical } from './alphabetical.js';
export { casing, type CasingOptions } from './casing.js';
export { or, xor } from './choice.js';
export { enumeration } from './enumeration.js';
export { length } from './length.js';
export { pattern, type PatternOptions } from './pattern.js';
export { absent as undefined, defined, falsy, notBlank, truthy } from './presence.js';
export { schema, type SchemaOptions } from './schema.js';
export { unreferencedReusableObject } from './unreferenced-reusable-object.js';
