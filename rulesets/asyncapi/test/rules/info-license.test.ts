import { expect, it } from 'vitest';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('info-license');

it.each(['3.0.0', '2.6.0'])('reports a missing license in %s', async (version) => {
  const messages = await marks(`asyncapi: ${version}\ninfo: { title: Sales } # <- info-license`);
  expect(messages).toEqual(['Section "info" has no license. Name the terms on which the API may be used.']);
});

it('leaves a license without a name to the structure rule', () => marks(`info: { license: {} }`));
