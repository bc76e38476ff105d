import { defineRule } from '@asynclint/rules';
import { messagesAreInChannel } from '../checks/references/channel-messages.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

export default defineRule({
  description: 'The messages of an operation point at messages of its channel.',
  rationale: `An operation's \`messages\` is a subset of its channel's. Each reference has to go through the channel, as in
\`#/channels/sailings/messages/departed\`, even if the channel takes the message from \`components\`.`,
  specification: SPECIFICATION.v3('operationObjectMessages'),
  severity: 'error',
  applyTraits: false,
  given: '#Operation',
  then: { function: messagesAreInChannel },
  examples: fromDiff(`
  channels:
    sailings:
      messages:
        departed:
          $ref: '#/components/messages/departed'
  operations:
    announceSailing:
      action: send
      channel:
        $ref: '#/channels/sailings'
      messages:
-       - $ref: '#/components/messages/departed'
+       - $ref: '#/channels/sailings/messages/departed'
  components:
    messages:
      departed: {}`),
});
