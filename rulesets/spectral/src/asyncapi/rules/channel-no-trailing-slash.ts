import { freeOf } from '../checks.js';
import { ADDRESSES } from '../places.js';
import { channelAt } from '../snippets.js';
import { twins } from '../versions.js';

export default twins('channel-no-trailing-slash', (major) => ({
  description: 'Channel addresses do not end with a slash.',
  rationale: 'To most brokers `sailings/` and `sailings` are two channels, and readers overlook the difference.',
  given: ADDRESSES[major],
  then: { function: freeOf(/.\/$/, 'ends with a slash. Remove it.') },
  examples: { bad: channelAt(major, 'sailings/'), good: channelAt(major, 'sailings') },
}));
