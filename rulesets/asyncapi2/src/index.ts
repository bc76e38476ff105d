export { VERSION_2_RULES } from './rules/index.js';
export { recommended } from './ruleset.js';
export { entriesOf, undeclaredScheme, type Requirement } from './security-requirements.js';
