import { entryOf, printValue } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { REQUIREMENTS, entriesOf, undeclaredScopes, type Requirement } from '../security-requirements.js';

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

function scopeProblems(requirement: Requirement): Problem[] {
  const { holder, name, scopes, scheme } = requirement;
  const type = entryOf(scheme, 'type');
  if (scopes.length === 0 || !WITHOUT_SCOPES.has(type)) {
    return undeclaredScopes(requirement).map((problem) => ({ ...problem, severity: 'warn' }));
  }
  const message = `${printValue(name)} is a scheme of type ${printValue(type)}, which has no scopes. Make the list empty.`;
  return [{ message, from: holder, path: [name] }];
}

export default defineRule({
  description: 'Security requirements list only scopes that their scheme has.',
  rationale: `The specification requires an empty list for every type of scheme but \`oauth2\` and \`openIdConnect\`.
An OAuth scope that no flow offers is a warning: the specification allows it, but no client can obtain it.`,
  severity: 'error',
  given: REQUIREMENTS,
  then: {
    function: defineFunction((requirement, _, { root }) => entriesOf(requirement, root).flatMap(scopeProblems)),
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
