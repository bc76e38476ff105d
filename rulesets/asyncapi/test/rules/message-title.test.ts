import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('message-title');

it('reports a title that is missing or blank, and counts one from a trait', async () => {
  const messages = await marks(`
components:
  messages:
    missing: { payload: {} } # <- message-title
    blank:
      title: ' ' # <- message-title
    empty:
      title: # <- message-title
    byTrait: { traits: [{ title: Sold }] }
    mistyped: { title: 7 }`);
  expect(messages).toEqual([
    'Message "missing" has no title. Give it one that people can read.',
    'Message "blank" has a blank title. Give it one that people can read.',
    'Message "empty" has a blank title. Give it one that people can read.',
  ]);
});

it('names the object by its place in 2.x', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales:
    publish:
      message: { payload: {} } # <- message-title`);
  expect(messages).toEqual(['The publish message of "sales" has no title. Give it one that people can read.']);
});
