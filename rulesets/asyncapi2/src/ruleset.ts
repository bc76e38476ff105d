import type { RulesetDefinition } from '@asynclint/engine';
import { ALIASES, recommended as version3 } from '@asynclint/ruleset-asyncapi3';
import { VERSION_2_RULES } from './rules/index.js';

/**
 * A rule without `formats` of its own holds for both versions. Both rulesets list the same object, so a ruleset that
 * extends the two gets the rule once, for both.
 */
const SHARED_RULES = Object.entries(version3.rules ?? {}).filter(
  ([, rule]) => typeof rule === 'object' && !rule.formats,
);

export const recommended: RulesetDefinition = {
  formats: ['aas2'],
  applyTraits: true,
  aliases: ALIASES,
  rules: { ...Object.fromEntries(SHARED_RULES), ...VERSION_2_RULES },
};
