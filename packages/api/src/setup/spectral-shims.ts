import { asyncapi } from '@asynclint/ruleset-spectral';
import { stockModules } from '@asynclint/ruleset-spectral/stock';
import { SPECTRAL_PACKAGES } from './spectral-packages.js';
import { stockRuleset } from './spectral-stock.js';

/** Spectral's packages, which ruleset code may import without installing them. */
export function spectralShims(): Readonly<Record<string, object>> {
  const stock = stockModules(SPECTRAL_PACKAGES);
  const rulesets = { asyncapi, oas: stockRuleset('oas', stock), arazzo: stockRuleset('arazzo', stock) };
  return {
    ...SPECTRAL_PACKAGES,
    ...stock,
    '@stoplight/spectral-rulesets': { ...rulesets, default: rulesets },
    '@stoplight/spectral-rulesets/dist/asyncapi': { default: asyncapi },
  };
}
