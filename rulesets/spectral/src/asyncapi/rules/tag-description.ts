import { filledIn } from '../checks.js';
import { TAG_HOLDER } from '../places.js';
import { tagged } from '../snippets.js';
import { twins } from '../versions.js';

export default twins('tag-description', (major) => ({
  description: 'The tags of the application have a description.',
  rationale: 'A word that is plain to one team can mean something else to the next.',
  recommended: false,
  given: `${TAG_HOLDER[major]}.tags[*]`,
  then: filledIn('This tag', 'description', 'Say what it stands for.'),
  examples: {
    bad: tagged(major, 'name: timetable'),
    good: tagged(major, 'name: timetable\ndescription: Planned and actual times of sailings.'),
  },
}));
