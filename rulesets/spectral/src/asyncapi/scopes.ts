import { didYouMean, entryOf, isBroken, isObject, printValue } from '@asynclint/document';
import type { Problem } from '@asynclint/engine';
import type { Requirement } from '@asynclint/ruleset-asyncapi';

export function undeclaredScopes({ holder, name, scopes, scheme }: Requirement): Problem[] {
  const flows = entryOf(scheme, 'flows');
  if (entryOf(scheme, 'type') !== 'oauth2' || !isObject(flows) || isBroken(flows)) return [];
  const offers = Object.keys(flows)
    .filter((flow) => !flow.startsWith('x-'))
    .map((flow) => entryOf(flows[flow], 'scopes'));
  if (!offers.every(isObject) || offers.some(isBroken)) return [];
  const offered = new Set(offers.flatMap((offer) => Object.keys(offer)));
  return scopes.flatMap((scope, index) => {
    if (typeof scope !== 'string' || offered.has(scope)) return [];
    const remedy = didYouMean(scope, offered) || ' Add it to the scopes of a flow, or remove it here.';
    const message = `No flow of ${printValue(name)} offers the scope ${printValue(scope)}.${remedy}`;
    return [{ message, from: holder, path: [name, index] }];
  });
}
