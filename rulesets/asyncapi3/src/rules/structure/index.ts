import type { RuleDefinition } from '@asynclint/engine';

export const STRUCTURE_RULES: Record<string, RuleDefinition> = {};
