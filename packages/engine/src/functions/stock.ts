// What Spectral's own rulesets need beyond the core functions.
export { documentSchema } from './document-schema.js';
export { trustOptions } from './trusted-options.js';
export { trustedSchema } from './trusted-schema.js';
