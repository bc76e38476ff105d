// `@asynclint/engine/functions` is apart from the package's index because it loads ajv, which most runs do not need.
export { dialectOf } from './ajv.js';
export { CORE_FUNCTIONS } from './core.js';
export { createRulesetFunction } from './ruleset-function.js';
