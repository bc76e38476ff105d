import { freeOf } from '../checks.js';
import { SERVER_LOCATIONS } from '../places.js';
import { serverAt } from '../snippets.js';
import { twins } from '../versions.js';

export default twins('server-no-empty-variable', (major) => ({
  description: 'The location of a server has no empty variable.',
  rationale: 'A pair of braces without a name cannot be declared, so nobody knows what to put there.',
  given: [SERVER_LOCATIONS[major], ...(major === 3 ? ['$.servers[*].pathname'] : [])],
  then: { function: freeOf(/\{\}/, 'has a variable without a name. Put one between the braces.') },
  examples: { bad: serverAt(major, 'broker.example.com:{}'), good: serverAt(major, 'broker.example.com:{port}') },
}));
