import { expect, it } from 'vitest';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('binding-query-flat');

it('reports objects and lists of objects', async () => {
  const messages = await marks(`
components:
  operationBindings:
    search:
      http:
        query:
          allOf:
            - properties:
                ids: { type: array, items: { type: string } }
                either: { oneOf: [{ type: string }, { type: object }] }
                filter: { $ref: '#/components/schemas/Filter' } # <- binding-query-flat
                sort: { type: array, items: { type: object } } # <- binding-query-flat
  schemas:
    Filter: { type: object }`);
  expect(messages).toEqual([
    'The query parameter "filter" is nested, which a query string has no standard way to write. Give each value a parameter of its own.',
    'The query parameter "sort" is nested, which a query string has no standard way to write. Give each value a parameter of its own.',
  ]);
});
