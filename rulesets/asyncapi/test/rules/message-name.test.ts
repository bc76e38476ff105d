import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('message-name');

it('reports a name that is missing or blank, and counts one from a trait', async () => {
  const messages = await marks(`
components:
  messages:
    missing: { payload: {} } # <- message-name
    blank:
      name: ' ' # <- message-name
    empty:
      name: # <- message-name
    byTrait: { traits: [{ name: Sold }] }
    mistyped: { name: 7 }`);
  expect(messages).toEqual([
    'Message "missing" has no name. Give it one that programs can use.',
    'Message "blank" has a blank name. Give it one that programs can use.',
    'Message "empty" has a blank name. Give it one that programs can use.',
  ]);
});

it('names the object by its place in 2.x', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales:
    publish:
      message: { payload: {} } # <- message-name`);
  expect(messages).toEqual(['The publish message of "sales" has no name. Give it one that programs can use.']);
});
