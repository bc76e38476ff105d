import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

it('takes a style for each map, and a default', async () => {
  const messages = await enabledRule('key-casing', {
    default: 'camel',
    schemas: 'pascal',
    operations: { type: 'camel', separator: { char: '.' } },
  }).marks(`
channels:
  sales_made: # <- key-casing
    messages:
      Sold: { $ref: '#/components/messages/sold' } # <- key-casing
operations:
  sales.send: {}
components:
  messages: { sold: {} }
  schemas:
    Sale: { properties: { unit_price: {} } }
    line: {} # <- key-casing`);
  expect(messages).toEqual([
    'The key "sales_made" must be camelCase.',
    'The key "Sold" must be camelCase.',
    'The key "line" must be PascalCase.',
  ]);
});

it('checks properties only when asked', async () => {
  const messages = await enabledRule('key-casing', {
    properties: 'camel',
  }).marks('components: { schemas: { a_b: { properties: { unit_price: {} } } } } # <- key-casing');
  expect(messages).toEqual(['The key "unit_price" must be camelCase.']);
});

it('takes the channel keys of 2.x as addresses', () =>
  enabledRule('key-casing', { default: 'camel' }).marks(`${VERSION_2}\nchannels:\n  sales/made: {}`));

it('refuses wrong options when the ruleset loads', async () => {
  await expect(enabledRule('key-casing', { channel: 'camel' }).marks('')).rejects.toThrow(/channels/);
});
