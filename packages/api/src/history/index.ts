export { changeTest } from './changes.js';
export { findEarlier } from './earlier.js';
