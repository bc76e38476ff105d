import type { Host } from '@asynclint/engine';
import * as asyncapi2 from '@asynclint/ruleset-asyncapi2';
import * as asyncapi3 from '@asynclint/ruleset-asyncapi3';

/** What applies when there is no configuration: each document gets the ruleset of its version. */
export const DEFAULT_RULESETS = ['asynclint:asyncapi2', 'asynclint:asyncapi3'];

export const BUILT_IN_RULESETS: Host['rulesets'] = {
  'asynclint:asyncapi3': async () => asyncapi3.recommended,
  'asynclint:asyncapi3/spec': async () => asyncapi3.spec,
  'asynclint:asyncapi3/strict': async () => asyncapi3.strict,
  'asynclint:asyncapi2': async () => asyncapi2.recommended,
  'asynclint:catalog': async () => (await import('@asynclint/ruleset-contracts')).catalog,
  'asynclint:compatibility': async () => (await import('@asynclint/ruleset-contracts')).compatibility,
  'spectral:asyncapi': async () => (await import('@asynclint/ruleset-spectral')).asyncapi,
  'spectral:oas': async () => (await import('@asynclint/ruleset-spectral')).oas,
  'spectral:arazzo': async () => (await import('@asynclint/ruleset-spectral')).arazzo,
};
