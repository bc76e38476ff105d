import { entryOf, memoize } from '@asynclint/rules';
import { patternOf } from '../flows/entries.js';
import { fits } from './address-pattern.js';
import type { Route } from './routes.js';

const piecesOf = memoize((addresses: unknown[]) => addresses.map((address) => patternOf(String(address)).split('*')));

/** Whether a rule's `externalAddresses` has any name of a flow. */
export function isExternal(routes: readonly Route[], options: unknown): boolean {
  const addresses = entryOf(options, 'externalAddresses');
  if (!Array.isArray(addresses) || addresses.length === 0) return false;
  const names = routes.flatMap(({ written, name }) => [patternOf(written), patternOf(name)]);
  return piecesOf(addresses).some((pieces) => names.some((name) => fits(name, pieces)));
}
