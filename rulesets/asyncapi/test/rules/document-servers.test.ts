import { expect, it } from 'vitest';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('document-servers');

it('reports an empty map', async () => {
  const messages = await marks(`
channels: { sales: {} }
servers: {} # <- document-servers`);
  expect(messages).toEqual(['The document has no servers. Add the brokers that its channels are on.']);
});

it('reports a 2.x document without servers', async () => {
  const messages = await marks(`asyncapi: 2.6.0 # <- document-servers
channels: { sales: {} }`);
  expect(messages).toEqual(['The document has no servers. Add the brokers that its channels are on.']);
});

it('leaves a library alone', () =>
  marks(`
components: { messages: { sold: {} } }`));
