export { checkBindings } from './bindings.js';
export { checkObjects } from './objects.js';
export { checkSchemas } from './schemas.js';
export { checkVersion } from './version-string.js';
