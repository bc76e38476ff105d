import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('message-content-type');

it('reports a shared message once, and counts what a trait supplies', async () => {
  const messages = await marks(`
channels:
  sales: { messages: { sold: { $ref: '#/components/messages/missing' } } }
components:
  messages:
    missing: { payload: {} } # <- message-content-type
    own: { contentType: text/plain }
    byTrait: { traits: [{ contentType: text/plain }] }`);
  expect(messages).toEqual([
    'Message "missing" has no contentType. Add one, or give the document a defaultContentType.',
  ]);
});

it('names the object by its place in 2.x', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales:
    publish:
      message: { payload: {} } # <- message-content-type`);
  expect(messages).toEqual([
    'The publish message of "sales" has no contentType. Add one, or give the document a defaultContentType.',
  ]);
});

it('counts the default of the document', () =>
  marks(`
defaultContentType: application/json
components:
  messages:
    sold: { payload: {} }`));
