import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('message-summary');

it('reports a summary that is missing or blank, and counts one from a trait', async () => {
  const messages = await marks(`
components:
  messages:
    missing: { payload: {} } # <- message-summary
    blank:
      summary: ' ' # <- message-summary
    empty:
      summary: # <- message-summary
    byTrait: { traits: [{ summary: Sold }] }
    mistyped: { summary: 7 }`);
  expect(messages).toEqual([
    'Message "missing" has no summary. Say in one line what it means.',
    'Message "blank" has a blank summary. Say in one line what it means.',
    'Message "empty" has a blank summary. Say in one line what it means.',
  ]);
});

it('names the object by its place in 2.x', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales:
    publish:
      message: { payload: {} } # <- message-summary`);
  expect(messages).toEqual(['The publish message of "sales" has no summary. Say in one line what it means.']);
});
