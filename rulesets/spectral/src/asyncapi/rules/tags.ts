import { filledIn } from '../checks.js';
import { TAG_HOLDER } from '../places.js';
import { infoWith, tagged } from '../snippets.js';
import { twins } from '../versions.js';

export default twins('tags', (major) => ({
  description: 'The application has tags.',
  rationale: 'Catalogs group and find applications by their tags.',
  given: TAG_HOLDER[major],
  then: filledIn(major === 2 ? 'The document' : '"info"', 'tags', 'List the subjects that the application is about.'),
  examples: { bad: infoWith('description: Tells when ferries leave.'), good: tagged(major, 'name: timetable') },
}));
