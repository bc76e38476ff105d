import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('security-requirement');

it('follows a reference to the scheme, and leaves an unknown type alone', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  a:
    publish:
      traits:
        - security:
            - key: []
            - alias: [read] # <- security-requirement-scopes
            - odd: [read]
components:
  securitySchemes:
    key: { type: httpApiKey, name: key, in: header }
    alias: { $ref: '#/components/securitySchemes/key' }
    odd: { type: oauth }`);
  expect(messages).toEqual(['"alias" is a scheme of type "httpApiKey", which has no scopes. Make the list empty.']);
});
