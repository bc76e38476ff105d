import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('operation-tags');

it('reports tags that are missing or empty, and counts those of a trait', async () => {
  const messages = await marks(`
operations:
  missing: { action: send } # <- operation-tags
  empty:
    tags: [] # <- operation-tags
  byTrait: { traits: [{ tags: [{ name: sales }] }] }
  mistyped: { tags: sales }`);
  expect(messages).toEqual([
    'Operation "missing" has no tags. Add one here or in a trait.',
    'Operation "empty" has no tags. Add one here or in a trait.',
  ]);
});

it('names the object by its place in 2.x', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales:
    subscribe: { operationId: sell } # <- operation-tags`);
  expect(messages).toEqual(['The subscribe operation of "sales" has no tags. Add one here or in a trait.']);
});
