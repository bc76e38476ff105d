export { arazzo } from './arazzo.js';
export { asyncapi } from './asyncapi/ruleset.js';
export { oas } from './oas.js';
