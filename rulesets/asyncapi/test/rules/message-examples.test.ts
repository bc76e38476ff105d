import { expect, it } from 'vitest';
import { DRAFT_07, VERSION_2, inFormat } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('message-examples');

it('reports examples that are missing or empty, and counts those of a trait or a schema', async () => {
  const messages = await marks(`
components:
  messages:
    missing: { payload: {} } # <- message-examples
    empty:
      examples: [] # <- message-examples
    byTrait: { traits: [{ examples: [payload: 1] }] }
    bySchema: { payload: { examples: [1] } }
    byFormat: { payload: ${inFormat(DRAFT_07, '{ examples: [1] }')} }
    unreadable: { payload: { $ref: '#/nowhere' } }`);
  expect(messages).toEqual([
    'Message "missing" has no examples. Add one with a typical payload.',
    'Message "empty" has no examples. Add one with a typical payload.',
  ]);
});

it('names the object by its place in 2.x', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales:
    publish:
      message: { payload: {} } # <- message-examples`);
  expect(messages).toEqual(['The publish message of "sales" has no examples. Add one with a typical payload.']);
});
