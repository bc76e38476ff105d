import { freeOf } from '../checks.js';
import { SERVER_LOCATIONS } from '../places.js';
import { serverAt } from '../snippets.js';
import { twins } from '../versions.js';

export default twins('server-not-example-com', (major) => ({
  description: 'Servers are not at example.com.',
  rationale: 'That domain is reserved for documentation, so it is usually left over from a template.',
  recommended: false,
  given: SERVER_LOCATIONS[major],
  then: { function: freeOf(/example\.com/, 'is a placeholder. Give the real location of the server.') },
  examples: { bad: serverAt(major, 'broker.example.com'), good: serverAt(major, 'broker.ferries.internal') },
}));
