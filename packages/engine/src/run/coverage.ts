import { findTarget, type SourceFile } from '@asynclint/document';
import { isActive, type Rule } from '../rulesets/rule.js';
import { engineFinding } from './engine-findings.js';
import { fixFor, type Placed } from './placement.js';
import type { Dialect } from './views.js';

/** The rules for a document: all that are known, those of them that fit its format, and those of these that are on. */
interface Rules {
  readonly all: readonly Rule[];
  readonly fitting: readonly Rule[];
  readonly running: readonly Rule[];
}

function skippedMessage(skipped: readonly Rule[], ownRan: boolean): string {
  const ruleset = skipped[0]?.placeholder;
  const names = `${skipped
    .slice(0, 2)
    .map(({ name }) => name)
    .join(', ')}${skipped.length > 2 ? ' and others' : ''}`;
  const outcome = ownRan ? 'Only your own rules ran' : 'Nothing else checked this document';
  return `The stock rules of ${ruleset} (${names}) did not run, because asynclint does not have them. ${outcome}. Check it with Spectral too, or extend [${ruleset}, off].`;
}

/** Says so if a document was not checked, or not in the way that the ruleset leads its user to expect. */
export function coverageFindings(root: SourceFile, { all, fitting, running }: Rules, dialect: Dialect): Placed[] {
  const skipped = running.filter(({ placeholder }) => placeholder);
  const hasFormats = all.some((rule) => rule.formats && isActive(rule));
  const isRecognized = fitting.some((rule) => rule.formats) || (fitting.length > 0 && !hasFormats);
  if (isRecognized && skipped.length === 0) return [];

  const { message, key, rename, isKnown } = dialect.explainFormat(root.data);
  const target = findTarget(root.data, key === undefined ? [] : [key], true) ?? {
    place: root.root,
    onKey: false,
    missing: [],
  };
  if (isRecognized) {
    const ownRan = running.length > skipped.length;
    return [
      engineFinding('stock-rules-skipped', skippedMessage(skipped, ownRan), ownRan ? 1 : 0, target, root.location),
    ];
  }
  // Rules without formats did run. As in Spectral that is a warning, unless a built-in ruleset was left with nothing.
  const wasChecked = running.length > 0 && isKnown && !all.some(({ origin }) => origin.startsWith('asynclint:'));
  const placed = engineFinding('unrecognized-format', message, wasChecked ? 1 : 0, target, root.location);
  const fix = rename === undefined ? undefined : fixFor(target.place, { rename });
  if (fix) placed.finding.fix = fix;
  return [placed];
}
