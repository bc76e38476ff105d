import { defineFunction, defineRule } from '@asynclint/engine';
import { messagesOf, repeatedIds } from '../checks/repeated-ids.js';

const idsAreUnique = defineFunction((root) =>
  repeatedIds(
    messagesOf(root),
    'messageId',
    (place) => `a message of ${place}. Rename one, or define the message once and refer to it with $ref.`,
  ),
);

export default defineRule({
  description: 'Different messages have different values of messageId.',
  rationale: 'Tools identify a message by its id. One message that several operations refer to is no clash.',
  severity: 'error',
  given: '$',
  then: { function: idsAreUnique },
  examples: {
    bad: `
channels:
  sailings:
    subscribe:
      message:
        oneOf:
          - messageId: sailing
            name: Departed
          - messageId: sailing
            name: Arrived`,
    good: `
channels:
  sailings:
    subscribe:
      message:
        oneOf:
          - messageId: departed
            name: Departed
          - messageId: arrived
            name: Arrived`,
  },
});
