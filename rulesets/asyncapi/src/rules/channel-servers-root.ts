import { defineRule } from '@asynclint/rules';
import { pointsAtRoot } from '../checks/references/root-pointers.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

export default defineRule({
  description: 'The servers of a root channel are entries of the root `servers`.',
  rationale: `A channel's \`servers\` narrows down the servers that the application connects to, which are those in the root
\`servers\`. A channel under \`components\` may point anywhere.`,
  specification: SPECIFICATION.v3('channelObjectServers'),
  severity: 'error',
  applyTraits: false,
  given: '#Channel',
  then: { function: pointsAtRoot('servers', 'the servers of a root channel') },
  examples: fromDiff(`
+ servers:
+   harbour:
+     host: harbour.example.com
+     protocol: mqtt
  channels:
    sailings:
      servers:
-       - $ref: '#/components/servers/harbour'
- components:
-   servers:
-     harbour:
-       host: harbour.example.com
-       protocol: mqtt
+       - $ref: '#/servers/harbour'`),
});
