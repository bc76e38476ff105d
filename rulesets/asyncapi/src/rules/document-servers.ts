import { defineFunction, defineRule, entryOf, isObject } from '@asynclint/rules';
import { isLibrary } from '../checks/objects.js';
import { fromDiff } from '../examples.js';

const hasServers = defineFunction((root) => {
  const servers = entryOf(root, 'servers');
  const isEmpty = servers === undefined || (isObject(servers) && Object.keys(servers).length === 0);
  if (!isEmpty || isLibrary(root)) return undefined;
  return [{ message: 'The document has no servers. Add the brokers that its channels are on.', path: ['servers'] }];
});

export default defineRule({
  description: 'The document lists its servers.',
  rationale:
    'Without a server, a reader knows neither where to connect nor by which protocol. A library of components needs none.',
  severity: 'warn',
  given: '$',
  then: { function: hasServers },
  examples: fromDiff(`
  channels:
    sailings:
      address: sailings
+ servers:
+   harbour:
+     host: broker.example.com
+     protocol: amqps`),
});
