import { defineFunction, type RuleDefinition } from '@asynclint/engine';

type Settings = Pick<RuleDefinition, 'severity' | 'recommended' | 'formats' | 'resolved'>;

const checkNothing = defineFunction(() => undefined);

/**
 * Stands in for stock rules that asynclint does not have, so that a ruleset may switch or redefine them. They have no
 * message or description, which a redefinition would inherit.
 */
export function placeholders(ruleset: string, groups: [Settings, string[]][]): Record<string, RuleDefinition> {
  const rule = { placeholder: ruleset, given: '$', then: { function: checkNothing } };
  return Object.fromEntries(groups.flatMap(([settings, ids]) => ids.map((id) => [id, { ...rule, ...settings }])));
}
