export type { TextEdit } from '@asynclint/document';
export { LintError, defineFunction, defineRule } from '@asynclint/engine';
export type { Finding, Fix, Location, RelatedPlace, RuleSummary, Suggestion } from '@asynclint/engine';
export type { Comparison, FormatName, FormatOptions, Report } from '@asynclint/reporter';
export type * from '@asynclint/rules/definitions';
export { format } from './format.js';
export { lint } from './lint.js';
export { defineRuleset } from './options.js';
export type { Configuration, FixedFile, Input, LintOptions, LintResult, Text } from './options.js';
