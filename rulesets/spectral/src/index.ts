export { asyncapi } from './asyncapi/ruleset.js';
