import { alphabetical } from '@asynclint/engine/functions';
import { TAG_HOLDER } from '../places.js';
import { tagged } from '../snippets.js';
import { twins } from '../versions.js';

export default twins('tags-alphabetical', (major) => ({
  description: 'The tags of the application are sorted by name.',
  rationale: 'A sorted list is quick to search, and shows duplicates.',
  recommended: false,
  given: TAG_HOLDER[major],
  then: { field: 'tags', function: alphabetical, functionOptions: { keyedBy: 'name' } },
  examples: {
    bad: tagged(major, 'name: timetable', 'name: fares'),
    good: tagged(major, 'name: fares', 'name: timetable'),
  },
}));
