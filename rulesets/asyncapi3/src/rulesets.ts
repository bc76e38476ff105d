import type { RuleDefinition, RulesetDefinition } from '@asynclint/engine';
import { ALIASES } from './aliases.js';
import { HEADLINE_RULES } from './rules/headline/index.js';
import { PRACTICE_RULES } from './rules/practice/index.js';
import { REFERENCE_RULES } from './rules/references/index.js';
import { SCHEMA_RULES } from './rules/schemas/index.js';
import { STRUCTURE_RULES } from './rules/structure/index.js';

type Rules = Record<string, RuleDefinition>;

const SPEC_RULES: Rules = { ...STRUCTURE_RULES, ...REFERENCE_RULES, ...SCHEMA_RULES };
const ALL_RULES: Rules = { ...SPEC_RULES, ...HEADLINE_RULES, ...PRACTICE_RULES };

const rulesetOf = (rules: RulesetDefinition['rules']): RulesetDefinition => ({
  formats: ['aas3'],
  applyTraits: true,
  aliases: ALIASES,
  rules,
});

const raised = (rule: RuleDefinition): RuleDefinition => ({
  ...rule,
  recommended: true,
  severity: (rule.severity ?? 'warn') === 'warn' ? 'error' : rule.severity,
});

export const recommended: RulesetDefinition = rulesetOf(ALL_RULES);

export const spec: RulesetDefinition = rulesetOf(SPEC_RULES);

export const strict: RulesetDefinition = rulesetOf(
  Object.fromEntries(Object.entries(ALL_RULES).map(([id, rule]) => [id, raised(rule)])),
);
