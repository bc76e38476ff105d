import type { RuleDefinition } from '@asynclint/engine';

export const REFERENCE_RULES: Record<string, RuleDefinition> = {};
