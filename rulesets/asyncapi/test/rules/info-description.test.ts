import { expect, it } from 'vitest';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('info-description');

it('reports a missing description', async () => {
  const messages = await marks(`
info: { title: Sales } # <- info-description`);
  expect(messages).toEqual(['Section "info" has no description. Say what the application does.']);
});

it('reports a blank description in 2.x', async () => {
  const messages = await marks(`asyncapi: 2.6.0
info:
  description: ' ' # <- info-description`);
  expect(messages).toEqual(['Section "info" has a blank description. Say what the application does.']);
});

it('leaves a value of the wrong type to the structure rule', () => marks(`info: { description: 7 }`));
