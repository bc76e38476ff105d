import { defineFunction, defineRule, modelOf } from '@asynclint/rules';
import { messagesIn, repeatedIds } from '../checks/repeated-ids.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

const idsAreUnique = defineFunction((channels, _, { root }) =>
  repeatedIds(
    messagesIn(channels, modelOf(root)),
    'messageId',
    (place) => `a message of ${place}. Rename one, or define the message once and refer to it with $ref.`,
  ),
);

export default defineRule({
  description: 'Different messages have different values of messageId.',
  rationale: 'Tools identify a message by its id. One message that several operations refer to is no clash.',
  specification: SPECIFICATION.v2('messageObject'),
  severity: 'error',
  given: '$.channels',
  then: { function: idsAreUnique },
  examples: fromDiff(`
  channels:
    sailings:
      subscribe:
        message:
          oneOf:
-           - messageId: sailing
+           - messageId: departed
              name: Departed
-           - messageId: sailing
+           - messageId: arrived
              name: Arrived`),
});
