export { changeTest } from './changes.js';
export { EarlierVersions } from './earlier.js';
