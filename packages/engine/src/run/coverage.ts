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

/** Says so if no rule is meant for a document of this format. */
export function coverageFindings(root: SourceFile, { all, fitting, running }: Rules, dialect: Dialect): Placed[] {
  const hasFormats = all.some((rule) => rule.formats && isActive(rule));
  const isRecognized = fitting.some((rule) => rule.formats) || (fitting.length > 0 && !hasFormats);
  if (isRecognized) return [];

  const { message, key, rename, isKnown } = dialect.explainFormat(root.data);
  const target = findTarget(root.data, key === undefined ? [] : [key], true) ?? {
    place: root.root,
    onKey: false,
    missing: [],
  };
  // Rules without formats did run. As in Spectral that is a warning, unless a built-in ruleset was left with nothing.
  const wasChecked = running.length > 0 && isKnown && !all.some(({ origin }) => origin.startsWith('asynclint:'));
  const placed = engineFinding('unrecognized-format', message, wasChecked ? 1 : 0, target, root.location);
  const fix = rename === undefined ? undefined : fixFor(target.place, { rename });
  if (fix) placed.finding.fix = fix;
  return [placed];
}
