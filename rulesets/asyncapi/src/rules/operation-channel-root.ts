import { defineRule } from '@asynclint/rules';
import { pointsAtRoot } from '../checks/references/root-pointers.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

export default defineRule({
  description: 'The channel of a root operation is an entry of the root `channels`.',
  rationale: `The root \`channels\` lists every channel that the application uses, and tools find an operation's channel there.
The entry may itself be a reference to a component or another file.

An operation under \`components\` may point anywhere. One that is written in another file gets a warning if its channel
is missing from the root \`channels\`.`,
  specification: SPECIFICATION.v3('operationObjectChannel'),
  severity: 'error',
  applyTraits: false,
  given: '#Operation',
  then: { function: pointsAtRoot('channels', 'the channel of a root operation') },
  examples: fromDiff(`
+ channels:
+   sailings:
+     $ref: '#/components/channels/sailings'
  operations:
    announceSailing:
      action: send
      channel:
-       $ref: '#/components/channels/sailings'
+       $ref: '#/channels/sailings'
  components:
    channels:
      sailings: {}`),
});
