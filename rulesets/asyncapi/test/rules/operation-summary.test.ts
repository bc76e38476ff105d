import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('operation-summary');

it('reports a summary that is missing or blank, and counts one from a trait', async () => {
  const messages = await marks(`
operations:
  missing: { action: send } # <- operation-summary
  blank:
    summary: ' ' # <- operation-summary
  byTrait: { traits: [{ summary: Sells a ticket. }] }
  mistyped: { summary: 7 }`);
  expect(messages).toEqual([
    'Operation "missing" has no summary. Say in one line what it does.',
    'Operation "blank" has a blank summary. Say in one line what it does.',
  ]);
});

it('names the object by its place in 2.x', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales:
    subscribe: { operationId: sell } # <- operation-summary`);
  expect(messages).toEqual(['The subscribe operation of "sales" has no summary. Say in one line what it does.']);
});
