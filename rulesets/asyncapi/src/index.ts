export { PRESETS, RULES } from './presets.js';

// What `spectral:asyncapi` shares with these rules.
export { entriesOf, undeclaredScheme, unofferedScopes } from './checks/security-requirements.js';
export { checkBindings } from './checks/structure/bindings.js';
export { checkObjects } from './checks/structure/objects.js';
export { checkSchemas } from './checks/structure/schemas.js';
export { repeatedTags } from './rules/tag-name-unique.js';

// What an editor completes and renames by.
export { fragmentFor } from './checks/references/pointers.js';
export { allowedIn } from './checks/structure/fields.js';
export type { Outline } from './checks/structure/shape.js';
export { LAST_MINORS } from './checks/structure/versions.js';
