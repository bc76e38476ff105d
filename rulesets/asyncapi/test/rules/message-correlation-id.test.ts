import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('message-correlation-id');

it('reports a shared message once, and counts what a trait supplies', async () => {
  const messages = await marks(`
channels:
  sales: { messages: { sold: { $ref: '#/components/messages/missing' } } }
components:
  messages:
    missing: { payload: {} } # <- message-correlation-id
    own: { correlationId: { location: $message.header#/id } }
    byTrait: { traits: [{ correlationId: { location: $message.header#/id } }] }`);
  expect(messages).toEqual(['Message "missing" has no correlationId. Add one here or in a trait.']);
});

it('names the object by its place in 2.x', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales:
    publish:
      message: { payload: {} } # <- message-correlation-id`);
  expect(messages).toEqual(['The publish message of "sales" has no correlationId. Add one here or in a trait.']);
});
