import type { RuleDefinition } from '@asynclint/engine';

export const PRACTICE_RULES: Record<string, RuleDefinition> = {};
