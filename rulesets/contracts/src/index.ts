import type { RulesetDefinition } from '@asynclint/engine';

export const catalog: RulesetDefinition = { rules: {} };
export const compatibility: RulesetDefinition = { rules: {} };
