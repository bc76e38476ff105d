import { expect, it } from 'vitest';
import { component } from '../documents.js';
import { enabledRule } from '../findings.js';

it('reports a name where it is written, also in a trait', async () => {
  const messages = await enabledRule('message-name-casing', { style: 'pascal' }).marks(`
components:
  messages:
    good: { name: TicketSold }
    nameless: {}
    own: { name: ticket_sold } # <- message-name-casing
    byTrait:
      traits:
        - name: ticketRefunded # <- message-name-casing`);
  expect(messages).toEqual([
    'The message name "ticket_sold" must be PascalCase.',
    'The message name "ticketRefunded" must be PascalCase.',
  ]);
});

it('does nothing without a style', () =>
  enabledRule('message-name-casing').marks(component('messages', '{ name: ticket_Sold }')));

it('refuses wrong options when the ruleset loads', async () => {
  await expect(enabledRule('message-name-casing', { style: 'Pascal' }).marks('')).rejects.toThrow(/pascal/);
});
