import { isObject } from '@asynclint/document';
import { defineFunction } from '@asynclint/engine';
import { serverAt } from '../snippets.js';
import { forBoth } from '../versions.js';

const hasServer = defineFunction((servers) => {
  if (isObject(servers) && Object.keys(servers).length > 0) return undefined;
  return [{ message: 'The document declares no server. Say where to connect, in a map under "servers".' }];
});

export default {
  'asyncapi-servers': forBoth({
    description: 'The document declares at least one server.',
    rationale: 'Without one, a reader knows neither the protocol nor where to connect.',
    given: '$',
    then: { field: 'servers', function: hasServer },
    examples: { bad: 'servers: {}', good: serverAt(3, 'broker.example.com') },
  }),
};
