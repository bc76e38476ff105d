import type { RulesetDefinition } from '@asynclint/engine';

export const asyncapi: RulesetDefinition = { rules: {} };
export const oas: RulesetDefinition = { rules: {} };
export const arazzo: RulesetDefinition = { rules: {} };
