import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('security-requirement');

const SCHEMES = `
components:
  securitySchemes:
    login: { type: userPassword }
    oidc: { type: openIdConnect, openIdConnectUrl: 'https://example.com' }
    oauth:
      type: oauth2
      flows:
        password: { tokenUrl: 'https://example.com', scopes: { read: Read } }`;

it('requirements are checked on servers and operations, and once in a trait', async () => {
  const messages = await marks(`${VERSION_2}
servers:
  harbour:
    url: broker.example.com
    protocol: mqtt
    security:
      - {}
      - logn: [] # <- security-requirement-scheme
      - login: [admin] # <- security-requirement-scopes
      - oidc: [anything]
channels:
  a:
    publish:
      traits:
        - security:
            - oauth: [read]
              token: [] # <- security-requirement-scheme${SCHEMES}`);
  expect(messages).toEqual([
    'No security scheme is named "logn". Did you mean "login"?',
    '"login" is a scheme of type "userPassword", which has no scopes. Make the list empty.',
    'No security scheme is named "token". Declare it under components.securitySchemes.',
  ]);
});

it('requirements are left alone when the schemes cannot be read', async () => {
  const text = `
channels: { a: { publish: { security: [login: []] } } }
components:
  securitySchemes: { $ref: missing.yaml }`;
  expect(await marks(VERSION_2 + text)).toEqual([]);
});

it.each(['servers: null\ncomponents: 7', 'servrs: {}\ncomponents: { securitySchemas: {} }'])(
  'leaves a mistake in the declarations to the structure rule: %j',
  (declarations) =>
    marks(`${VERSION_2}\nchannels: { a: { servers: [harbour], publish: { security: [login: []] } } }\n${declarations}`),
);
