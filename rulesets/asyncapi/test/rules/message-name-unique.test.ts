import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';

it('reports the later name and points to the first, also through a trait', async () => {
  const text = `
components:
  messages:
    first: { name: Sold }
    second:
      traits:
        - name: Sold
channels:
  tickets:
    messages:
      one: { $ref: '#/components/messages/second' }
      two: { $ref: '#/components/messages/second' }`;
  expect(await check(text, { codes: ['message-name-unique'] })).toMatchObject([
    {
      line: 7,
      message: expect.stringContaining('already used by message "first"'),
      related: [{ path: ['components', 'messages', 'first', 'name'] }],
    },
  ]);
});
