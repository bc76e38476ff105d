import { freeOf } from '../checks.js';
import { ADDRESSES } from '../places.js';
import { channelAt } from '../snippets.js';
import { twins } from '../versions.js';

export default twins('channel-no-empty-parameter', (major) => ({
  description: 'Channel addresses have no empty parameter.',
  rationale: 'A pair of braces without a name cannot be declared, so nobody knows what to put there.',
  given: ADDRESSES[major],
  then: { function: freeOf(/\{\}/, 'has a parameter without a name. Put one between the braces.') },
  examples: { bad: channelAt(major, 'sailings/{}'), good: channelAt(major, 'sailings/{route}') },
}));
