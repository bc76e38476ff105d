import { defineFunction, defineRule, didYouMean, hasEntry, printValue } from '@asynclint/rules';
import { respell } from '../checks/edits.js';
import { sectionOf } from '../checks/section.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

const namesDeclaredServers = defineFunction((names, _, { root }) => {
  const servers = sectionOf(root, 'servers');
  if (!Array.isArray(names) || !servers) return undefined;
  return names.flatMap((name, index) => {
    if (typeof name !== 'string' || hasEntry(servers, name)) return [];
    const remedy = didYouMean(name, Object.keys(servers)) || ' Declare it under "servers", or remove it here.';
    return [
      {
        message: `No server is named ${printValue(name)}.${remedy}`,
        from: names,
        path: [index],
        ...respell(name, Object.keys(servers)),
      },
    ];
  });
});

export default defineRule({
  description: 'The servers that a channel lists are declared.',
  rationale: 'A channel names servers by their keys in the root `servers`. Any other name leads a client nowhere.',
  specification: SPECIFICATION.v2('channelItemObject'),
  severity: 'error',
  given: '$.channels[*].servers',
  then: { function: namesDeclaredServers },
  examples: fromDiff(`
  servers:
    harbour:
      url: broker.example.com
      protocol: mqtt
  channels:
    sailings:
-     servers: [harbor]
+     servers: [harbour]`),
});
