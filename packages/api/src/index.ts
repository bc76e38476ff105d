import type { Configuration } from './options.js';

export { LintError, defineFunction } from '@asynclint/engine';
export type { Finding, Problem, RuleContext, RuleDefinition, Severity, SeverityName } from '@asynclint/engine';
export type { FormatName, FormatOptions } from '@asynclint/reporter';
export { format } from './format.js';
export { lint } from './lint.js';
export type { Configuration, Input, LintOptions, LintResult } from './options.js';

/** Gives a ruleset or a configuration its types. */
export function defineRuleset(ruleset: Configuration): Configuration {
  return ruleset;
}
