import { defineFunction, defineRule, didYouMean, entryOf, isObject, printValue, type Problem } from '@asynclint/rules';
import { isReadable, isVersion2 } from '../checks/objects.js';
import { entriesOf } from '../checks/security-requirements.js';
import { fromDiff } from '../examples.js';

const FLOWS = ['implicit', 'password', 'clientCredentials', 'authorizationCode'];
const MOST_SUGGESTIONS = 20;

function problemsOf(scopes: unknown, scheme: unknown, field: string): Problem[] {
  const flows = entryOf(scheme, 'flows');
  if (!Array.isArray(scopes) || entryOf(scheme, 'type') !== 'oauth2' || !isObject(flows)) return [];
  const names = Object.keys(flows).filter((name) => !name.startsWith('x-'));
  const offers = names.map((name) => (FLOWS.includes(name) ? entryOf(flows[name], field) : undefined));
  if (offers.length === 0 || !offers.every(isReadable)) return [];
  return scopes.flatMap((scope: unknown, index) => {
    if (typeof scope !== 'string' || offers.some((offer) => Object.hasOwn(offer, scope))) return [];
    const hint = index < MOST_SUGGESTIONS ? didYouMean(scope, offers.flatMap(Object.keys)) : '';
    const remedy = hint || ` Add it to the "${field}" of a flow, or remove it.`;
    return {
      message: `No flow of the scheme offers the scope ${printValue(scope)}.${remedy}`,
      from: scopes,
      path: [index],
    };
  });
}

const scopesAreAvailable = defineFunction((input, _, { root }) => {
  if (!isVersion2(root)) return problemsOf(entryOf(input, 'scopes'), input, 'availableScopes');
  // In 2.x, a security requirement maps the name of a scheme to scopes.
  const requirements = [entryOf(input, 'security') ?? []].flat();
  return requirements
    .flatMap((each) => entriesOf(each, root))
    .flatMap(({ scopes, scheme }) => problemsOf(scopes, scheme, 'scopes'));
});

export default defineRule({
  description: 'Each OAuth scope that is needed is offered by a flow of its scheme.',
  rationale: 'A client cannot get a token for a scope that the authorization server does not offer.',
  severity: 'warn',
  given: ['#SecurityScheme', '#Server', '#Operation'],
  then: { function: scopesAreAvailable },
  examples: fromDiff(`
  components:
    securitySchemes:
      crew:
        type: oauth2
-       scopes: ['sailings:write']
+       scopes: ['sailings:read']
        flows:
          clientCredentials:
            tokenUrl: https://example.com/token
            availableScopes:
              'sailings:read': Follow sailings.`),
});
