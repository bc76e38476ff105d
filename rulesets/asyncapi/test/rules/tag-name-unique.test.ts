import { expect, it } from 'vitest';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('tag-name-unique');

it('reports the entry of the list, not a shared tag', async () => {
  const messages = await marks(`
channels:
  a:
    tags:
      - $ref: '#/components/tags/sales'
      - name: Sales
      - $ref: '#/components/tags/sales' # <- tag-name-unique
      - name: sales # <- tag-name-unique
components:
  tags:
    sales: { name: sales }`);
  expect(messages).toEqual([
    'The tag "sales" is already in this list. Remove one.',
    'The tag "sales" is already in this list. Remove one.',
  ]);
});
