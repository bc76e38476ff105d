import { expect, it } from 'vitest';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('info-contact');

it('reports a missing contact', async () => {
  const messages = await marks(`
info: { title: Sales } # <- info-contact`);
  expect(messages).toEqual(['The document has no contact. Add one with an email or a url.']);
});

it('reports a contact that is only a name', async () => {
  const messages = await marks(`
info:
  contact: { name: Sales } # <- info-contact`);
  expect(messages).toEqual(['The contact has neither an email nor a url. Add one.']);
});

it.each(['email: sales@example.com', 'url: https://example.com'])('accepts %s alone', (field) =>
  marks(`info: { contact: { ${field} } }`),
);
