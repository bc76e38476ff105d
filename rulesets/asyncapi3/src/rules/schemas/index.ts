import type { RuleDefinition } from '@asynclint/engine';

export const SCHEMA_RULES: Record<string, RuleDefinition> = {};
