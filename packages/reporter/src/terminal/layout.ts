import type { Severity, SeverityName } from '@asynclint/engine';
import type { Report } from '../report.js';
import { closing } from './closing.js';
import { byRule, folded, isMany } from './folding.js';
import { listing } from './listing.js';
import { Screen, type TerminalOptions } from './screen.js';

const SEVERITIES: Record<SeverityName, Severity> = { error: 0, warn: 1, info: 2, hint: 3 };

/** What scrolls away first matters least: so come the other findings, the folded rules, the failures, the summary. */
export function layOut(report: Report, options: TerminalOptions): string {
  const screen = new Screen(report, options);
  const limit = SEVERITIES[report.failSeverity];
  const passing = report.findings.filter(({ severity }) => severity > limit);
  const folds = options.fold ? byRule(passing).filter(isMany) : [];
  const foldedRules = new Set(folds.map(([{ code }]) => code));
  const listed = passing.filter(({ code }) => !foldedRules.has(code));
  const failing = report.findings.filter(({ severity }) => severity <= limit && severity > 0);
  const errors = report.findings.filter(({ severity }) => severity === 0);
  const blocks = [
    ...listing(listed, screen),
    ...folds.map((group) => folded(group, screen)),
    ...listing(failing, screen),
    ...listing(errors, screen),
    closing(screen, folds),
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
