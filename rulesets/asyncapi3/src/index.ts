export { ALIASES } from './aliases.js';
export { recommended, spec, strict } from './rulesets.js';
