export { ALIASES } from './aliases.js';
export { recommended, spec, strict } from './rulesets.js';
export { REFERENCE_RULES } from './rules/references/index.js';
export { SCHEMA_RULES } from './rules/schemas/index.js';
export { checkBindings, checkObjects, checkSchemas, checkVersion } from './structure/index.js';
