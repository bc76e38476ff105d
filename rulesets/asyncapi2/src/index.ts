export { VERSION_2_RULES } from './rules/index.js';
export { recommended } from './ruleset.js';
export { entriesOf, undeclaredScheme, undeclaredScopes } from './security-requirements.js';
