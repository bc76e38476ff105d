import { entryOf, printValue } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { REQUIREMENTS, entriesOf, type Requirement } from '../checks/security-requirements.js';

const WITHOUT_SCOPES = new Set<unknown>([
  'userPassword',
  'apiKey',
  'X509',
  'symmetricEncryption',
  'asymmetricEncryption',
  'httpApiKey',
  'http',
  'plain',
  'scramSha256',
  'scramSha512',
  'gssapi',
]);

function strayScopes({ holder, name, scopes, scheme }: Requirement): Problem[] {
  const type = entryOf(scheme, 'type');
  if (scopes.length === 0 || !WITHOUT_SCOPES.has(type)) return [];
  const message = `${printValue(name)} is a scheme of type ${printValue(type)}, which has no scopes. Make the list empty.`;
  return [{ message, from: holder, path: [name] }];
}

export default defineRule({
  description: 'Security requirements list scopes only for schemes that have them.',
  rationale: 'The specification requires an empty list for every type of scheme but `oauth2` and `openIdConnect`.',
  severity: 'error',
  given: REQUIREMENTS,
  then: {
    function: defineFunction((requirement, _, { root }) => entriesOf(requirement, root).flatMap(strayScopes)),
  },
  examples: {
    bad: `
channels:
  sailings:
    subscribe:
      security:
        - login: [read]
components:
  securitySchemes:
    login:
      type: userPassword`,
    good: `
channels:
  sailings:
    subscribe:
      security:
        - login: []
components:
  securitySchemes:
    login:
      type: userPassword`,
  },
});
