import { freeOf } from '../checks.js';
import { SERVER_LOCATIONS } from '../places.js';
import { serverAt } from '../snippets.js';
import { twins } from '../versions.js';

export default twins('server-no-trailing-slash', (major) => ({
  description: 'The location of a server does not end with a slash.',
  rationale: 'A tool that appends a channel address would get two slashes in a row.',
  given: SERVER_LOCATIONS[major],
  then: { function: freeOf(/\/$/, 'ends with a slash. Remove it.') },
  examples: { bad: serverAt(major, 'broker.example.com/'), good: serverAt(major, 'broker.example.com') },
}));
