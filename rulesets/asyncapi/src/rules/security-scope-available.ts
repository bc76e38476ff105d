import { modelOf, type Model } from '@asynclint/asyncapi';
import { didYouMean, entryOf, isObject, printValue } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { isReadable, isVersion2 } from '../checks/topology.js';

const FLOWS = ['implicit', 'password', 'clientCredentials', 'authorizationCode'];
const MOST_SUGGESTIONS = 20;

/** A list of needed scopes, and the scheme that should offer them. */
type Need = [scopes: unknown, scheme: unknown];

/** In 2.x, a security requirement maps the name of a scheme to scopes. */
function requirementsIn(model: Model, root: unknown): Need[] {
  const schemes = entryOf(entryOf(root, 'components'), 'securitySchemes');
  return [...model.objects('Server'), ...model.objects('Operation')]
    .flatMap(({ value }): unknown[] => (Array.isArray(value.security) ? value.security : []))
    .filter(isObject)
    .flatMap((requirement) =>
      Object.entries(requirement).map(([name, scopes]): Need => [scopes, entryOf(schemes, name)]),
    );
}

function problemsOf([scopes, scheme]: Need, field: string): Problem[] {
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

const scopesAreAvailable = defineFunction((root) => {
  const model = modelOf(root);
  return isVersion2(root)
    ? requirementsIn(model, root).flatMap((need) => problemsOf(need, 'scopes'))
    : model.objects('SecurityScheme').flatMap(({ value }) => problemsOf([value.scopes, value], 'availableScopes'));
});

export default defineRule({
  description: 'Each OAuth scope that is needed is offered by a flow of its scheme.',
  rationale: 'A client cannot get a token for a scope that the authorization server does not offer.',
  severity: 'warn',
  given: '$',
  then: { function: scopesAreAvailable },
  examples: {
    bad: `
components:
  securitySchemes:
    crew:
      type: oauth2
      scopes: ['sailings:write']
      flows:
        clientCredentials:
          tokenUrl: https://example.com/token
          availableScopes:
            'sailings:read': Follow sailings.`,
    good: `
components:
  securitySchemes:
    crew:
      type: oauth2
      scopes: ['sailings:read']
      flows:
        clientCredentials:
          tokenUrl: https://example.com/token
          availableScopes:
            'sailings:read': Follow sailings.`,
  },
});
