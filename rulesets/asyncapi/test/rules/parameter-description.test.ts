import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('parameter-description');

it('reports a description that is missing or blank, once for a shared parameter', async () => {
  const messages = await marks(`
channels:
  sales:
    parameters:
      id: { $ref: '#/components/parameters/shared' }
      shop: { description: '' } # <- parameter-description
      till: { description: The number of the till. }
components:
  parameters:
    shared: {} # <- parameter-description`);
  expect(messages).toEqual([
    'Parameter "shop" has a blank description. Say which values it takes.',
    'Parameter "shared" has no description. Say which values it takes.',
  ]);
});

it('does not count the description of a 2.x schema', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales/{id}:
    parameters:
      id: { schema: { description: The sale. } } # <- parameter-description`);
  expect(messages).toEqual(['Parameter "id" has no description. Say which values it takes.']);
});
