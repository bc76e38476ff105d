import { defineRule } from '@asynclint/rules';
import { pointsAtRoot } from '../checks/references/root-pointers.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

export default defineRule({
  description: 'The reply channel of a root operation is an entry of the root `channels`.',
  rationale: `The application uses the reply channel too, so the root \`channels\` has to list it. A reply under \`components\` may
point anywhere, even if a root operation refers to it.`,
  specification: SPECIFICATION.v3('operationReplyObject'),
  severity: 'error',
  applyTraits: false,
  given: '#Reply',
  then: { function: pointsAtRoot('channels', 'the reply channel of a root operation') },
  examples: fromDiff(`
  channels:
    bookings: {}
+   tickets: {}
  operations:
    book:
      action: send
      channel:
        $ref: '#/channels/bookings'
      reply:
        channel:
-         $ref: '#/components/channels/tickets'
- components:
-   channels:
-     tickets: {}
+         $ref: '#/channels/tickets'`),
});
