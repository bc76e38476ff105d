import { freeOf } from '../checks.js';
import { ADDRESSES } from '../places.js';
import { channelAt } from '../snippets.js';
import { twins } from '../versions.js';

export default twins('channel-no-query-nor-fragment', (major) => ({
  description: 'Channel addresses have no query and no fragment.',
  rationale: 'The specification leaves both to bindings, where each query parameter can have a schema.',
  given: ADDRESSES[major],
  then: { function: freeOf(/[?#]/, 'has a "?" or a "#". Describe a query or a fragment in the bindings instead.') },
  examples: { bad: channelAt(major, 'sailings?route=north'), good: channelAt(major, 'sailings') },
}));
