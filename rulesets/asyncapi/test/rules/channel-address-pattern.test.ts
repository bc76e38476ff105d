import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

it('matches parameters as they are written, and passes an unknown address', async () => {
  const messages = await enabledRule('channel-address-pattern', { match: '^[a-z.]+$' }).marks(`
channels:
  plain: { address: sales.made }
  byId: { address: 'sales.{id}' } # <- channel-address-pattern
  unknown: { address: null }
  absent: {}`);
  expect(messages).toEqual(['The address "sales.{id}" must match /^[a-z.]+$/.']);
});

it('takes the channel keys of 2.x as addresses', async () => {
  const { marks } = enabledRule('channel-address-pattern', { notMatch: '/', form: 'a.b' });
  const messages = await marks(`${VERSION_2}\nchannels:\n  sales/made: {} # <- channel-address-pattern`);
  expect(messages).toEqual(['The address "sales/made" must have the form a.b.']);
});

it('refuses wrong options when the ruleset loads', async () => {
  await expect(enabledRule('channel-address-pattern', { match: '(' }).marks('')).rejects.toThrow(/regular expression/i);
});
