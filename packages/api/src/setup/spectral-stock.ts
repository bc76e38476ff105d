import type { RulesetDefinition } from '@asynclint/engine';
import { stockModules } from '@asynclint/ruleset-spectral/stock';
import { SPECTRAL_PACKAGES } from './spectral-packages.js';

/** One of Spectral's own rulesets, running on our shims. `modules` is where it is taken from. */
export function stockRuleset(name: 'oas' | 'arazzo', modules = stockModules(SPECTRAL_PACKAGES)): RulesetDefinition {
  return modules[`@stoplight/spectral-rulesets/dist/${name}`]?.default as RulesetDefinition;
}
