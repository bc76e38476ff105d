import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('message-id-unique');

it('tells two messages with one id from one message that is used twice', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  a:
    subscribe:
      message: { $ref: '#/components/messages/opened' }
    publish:
      message:
        oneOf:
          - $ref: '#/components/messages/opened'
          - messageId: opened # <- message-id-unique
components:
  messages:
    opened:
      messageId: opened
      traits:
        - name: Opened`);
  expect(messages).toHaveLength(1);
});
