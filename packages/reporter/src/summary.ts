import type { Finding } from '@asynclint/engine';
import type { Report } from './report.js';
import { SEVERITY_WORDS, plural } from './text.js';

/** Such as "2 errors, 1 warning". */
export function severityCounts(findings: readonly Finding[]): string {
  const counts = SEVERITY_WORDS.map((word, severity) => ({
    word,
    count: findings.filter((each) => each.severity === severity).length,
  }));
  return counts.flatMap(({ word, count }) => (count > 0 ? plural(count, word) : [])).join(', ');
}

/** The closing count, and then what was left out and what can be fixed. */
export function summaryLines({ findings, documents, hidden }: Report): [string, ...string[]] {
  const scope = plural(documents.length, 'document');
  const fixable = findings.filter(({ fix }) => fix).length;
  const notes = [
    fixable > 0 && `${plural(fixable, 'problem')} can be fixed with --fix.`,
    hidden.baselined > 0 && `${plural(hidden.baselined, 'finding')} hidden by the baseline.`,
    hidden.fixedInBaseline > 0 &&
      `${plural(hidden.fixedInBaseline, 'baseline entry')} fixed; remove with --prune-baseline.`,
    hidden.ignored > 0 && `${plural(hidden.ignored, 'finding')} hidden by inline ignores.`,
  ];
  const count =
    findings.length === 0 ? 'No problems' : `${plural(findings.length, 'problem')} (${severityCounts(findings)})`;
  return [`${count} in ${scope}.`, ...notes.filter((note) => note !== false)];
}
