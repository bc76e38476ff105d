import type { Host } from '@asynclint/engine';
import { PRESETS } from '@asynclint/ruleset-asyncapi';
import { PRESETS as CONTRACTS } from '@asynclint/ruleset-contracts';

/** What applies when there is no configuration: each document gets the ruleset of its version. */
export const DEFAULT_RULESETS = ['asynclint:asyncapi2', 'asynclint:asyncapi3'];

export const BUILT_IN_RULESETS: Host['rulesets'] = {
  ...Object.fromEntries(
    Object.entries({ ...PRESETS, ...CONTRACTS }).map(([name, preset]) => [name, async () => preset]),
  ),
  'spectral:asyncapi': async () => (await import('@asynclint/ruleset-spectral')).asyncapi,
  'spectral:oas': async () => (await import('./spectral-stock.js')).stockRuleset('oas'),
  'spectral:arazzo': async () => (await import('./spectral-stock.js')).stockRuleset('arazzo'),
};
