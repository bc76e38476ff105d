import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('message-headers');

it('reports a shared message once, and counts what a trait supplies', async () => {
  const messages = await marks(`
channels:
  sales: { messages: { sold: { $ref: '#/components/messages/missing' } } }
components:
  messages:
    missing: { payload: {} } # <- message-headers
    own: { headers: { type: object } }
    byTrait: { traits: [{ headers: { type: object } }] }`);
  expect(messages).toEqual(['Message "missing" has no headers. Declare them here or in a trait.']);
});

it('names the object by its place in 2.x', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales:
    publish:
      message: { payload: {} } # <- message-headers`);
  expect(messages).toEqual(['The publish message of "sales" has no headers. Declare them here or in a trait.']);
});
