export { changesSince } from './changes.js';
export { EarlierVersions } from './earlier.js';
