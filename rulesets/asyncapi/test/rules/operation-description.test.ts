import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('operation-description');

it('reports a description that is missing or blank, and counts one from a trait', async () => {
  const messages = await marks(`
operations:
  missing: { action: send } # <- operation-description
  blank:
    description: ' ' # <- operation-description
  byTrait: { traits: [{ description: Sells a ticket. }] }
  mistyped: { description: 7 }`);
  expect(messages).toEqual([
    'Operation "missing" has no description. Say when it happens and what follows.',
    'Operation "blank" has a blank description. Say when it happens and what follows.',
  ]);
});

it('names the object by its place in 2.x', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales:
    subscribe: { operationId: sell } # <- operation-description`);
  expect(messages).toEqual([
    'The subscribe operation of "sales" has no description. Say when it happens and what follows.',
  ]);
});
