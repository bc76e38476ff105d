import type { RulesetDefinition } from '@asynclint/engine';
import { ALIASES, recommended as version3 } from '@asynclint/ruleset-asyncapi3';

/** Rules that hold for both versions. A ruleset that extends both gets each of them once, for both. */
const SHARED = [
  'message-correlation-id',
  'message-name-unique',
  'message-summary',
  'operation-summary',
  'production-server-security',
];

export const recommended: RulesetDefinition = {
  formats: ['aas2'],
  applyTraits: true,
  aliases: ALIASES,
  rules: Object.fromEntries(Object.entries(version3.rules ?? {}).filter(([id]) => SHARED.includes(id))),
};
