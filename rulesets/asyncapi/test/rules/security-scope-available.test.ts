import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('security-scope-available');

it('accepts a scope of any flow, and is silent if a flow is faulty', async () => {
  const messages = await marks(`
components:
  securitySchemes:
    a:
      type: oauth2
      flows: { implicit: { availableScopes: { read: a } }, password: { availableScopes: { write: a } } }
      scopes:
        - read
        - write
        - admin # <- security-scope-available
    b: { type: oauth2, flows: { implicit: { scopes: { read: a } } }, scopes: [read] }
    c: { type: openIdConnect, scopes: [read] }`);
  expect(messages).toEqual([
    'No flow of the scheme offers the scope "admin". Add it to the "availableScopes" of a flow, or remove it.',
  ]);
});

it('reads the requirements of 2.x', async () => {
  const messages = await marks(`${VERSION_2}
servers:
  a: { security: [{ oauth: [read, admin] }] } # <- security-scope-available
components:
  securitySchemes:
    oauth: { type: oauth2, flows: { implicit: { scopes: { read: a } } } }`);
  expect(messages).toEqual([
    'No flow of the scheme offers the scope "admin". Add it to the "scopes" of a flow, or remove it.',
  ]);
});
