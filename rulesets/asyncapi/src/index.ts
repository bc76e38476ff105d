export { PRESETS, RULES } from './presets.js';

// What `spectral:asyncapi` shares with these rules.
export { entriesOf, undeclaredScheme, type Requirement } from './checks/security-requirements.js';
export { checkBindings, checkObjects, checkSchemas, checkVersion } from './checks/structure/index.js';
