import { expect, it } from 'vitest';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('message-payload');

it('accepts any payload', async () => {
  const messages = await marks(`
components:
  messages:
    none: { name: None } # <- message-payload
    empty: { payload: { type: 'null' } }
    lost: { payload: { $ref: '#/nowhere' } }`);
  expect(messages).toEqual([
    'Message "none" has no payload, so any body is valid. Add a schema, or "payload: { type: \'null\' }" if there is no body.',
  ]);
});
