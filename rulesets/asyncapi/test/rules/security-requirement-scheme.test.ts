import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('security-requirement');

it('suggests a near match, and takes no inherited key for a scheme', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  a:
    publish:
      security:
        - login: []
        - Login: [] # <- security-requirement-scheme
        - constructor: [read] # <- security-requirement-scheme
components:
  securitySchemes:
    login: { type: userPassword }`);
  expect(messages).toEqual([
    'No security scheme is named "Login". Did you mean "login"?',
    'No security scheme is named "constructor". Declare it under components.securitySchemes.',
  ]);
});
