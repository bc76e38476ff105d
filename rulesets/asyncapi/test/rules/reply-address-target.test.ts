import { expect, it } from 'vitest';
import { LOCATION_RULES } from '../findings.js';

const { marks } = LOCATION_RULES;

const document = (messages: string, mark: string): string => `
channels:
  rpc:
    messages:
      ask: { headers: { properties: { answerTo: {} } } }
      answer: { headers: { properties: { status: {} } } }
operations:
  serve:
    action: receive
    channel: { $ref: '#/channels/rpc' }
    ${messages}
    reply:
      address:
        location: $message.header#/answerTo ${mark}`;

it('needs it in one message of the channel', () => marks(document('', '')));

it('needs it in each message that the operation lists', async () => {
  const messages = await marks(
    document("messages: [$ref: '#/channels/rpc/messages/answer']", '# <- reply-address-target'),
  );
  expect(messages).toEqual([
    '"answerTo" is not declared in the headers of message "answer". Declare it there, or correct the location.',
  ]);
});
