import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('channel-description');

it('reports a description that is missing or blank, once for a shared channel', async () => {
  const messages = await marks(`
channels:
  missing: { address: sales } # <- channel-description
  same: { $ref: '#/channels/missing' }
  blank:
    description: ' ' # <- channel-description
  described: { description: Each sale. }`);
  expect(messages).toEqual([
    'Channel "missing" has no description. Say what it carries.',
    'Channel "blank" has a blank description. Say what it carries.',
  ]);
});

it('names a 2.x channel by its address', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sales/made: {} # <- channel-description`);
  expect(messages).toEqual(['Channel "sales/made" has no description. Say what it carries.']);
});
