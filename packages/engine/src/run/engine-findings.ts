import {
  findTarget,
  formatPointer,
  isObject,
  valueAt,
  type Place,
  pathOf,
  type Document,
  type Fault,
  type ReferenceFault,
  type SourceFile,
  type Target,
} from '@asynclint/document';
import type { Finding, Severity } from '../finding.js';
import { fixFor, locationOf, type Placed } from './placement.js';

export function engineFinding(
  code: string,
  message: string,
  severity: Severity,
  target: Omit<Target, 'obscured'>,
  document: string,
): Placed {
  const { path, range, source } = locationOf(target);
  return { finding: { code, message, path, severity, range, source, documents: [document] }, place: target.place };
}

function parserFinding(file: SourceFile, fault: Fault, severity: Severity, document: string): Placed {
  const { message, span, place = file.root } = fault;
  const finding: Finding = {
    code: 'parser',
    message,
    path: pathOf(place).map(String),
    severity,
    range: file.lines.range(span),
    source: file.location,
    documents: [document],
  };
  return { finding, place };
}

function referenceFinding(
  { node, kind, message, correction, candidates = [] }: ReferenceFault,
  document: string,
): Placed {
  const target = findTarget(node, ['$ref']) as Target;
  const placed = engineFinding(
    kind === 'remote' ? 'remote-ref' : 'invalid-ref',
    message,
    kind === 'remote' ? 1 : 0,
    target,
    document,
  );
  const fix = correction === undefined ? undefined : fixFor(target.place, { value: correction });
  if (fix) placed.finding.fix = fix;
  for (const value of candidates) {
    const offered = fixFor(target.place, { value });
    if (offered) (placed.finding.suggestions ??= []).push({ message: offered.description, fix: offered });
  }
  return placed;
}

/** What went wrong in parsing the files of a document. */
export function parserFindings(document: Document, duplicateKeys: (file: string) => Severity | undefined): Placed[] {
  // A file that only plain data points at need not be parsable.
  const needed = new Set([document.root, ...document.faults.map(({ file }) => file)]);
  return [...document.files.values()]
    .filter((file) => file.faults.length > 0 && (!file.unparsable || needed.has(file)))
    .flatMap((file) =>
      file.faults.flatMap((fault) => {
        const severity = fault.kind === 'duplicate-key' ? duplicateKeys(file.location) : fault.kind === 'fatal' ? 0 : 1;
        return severity === undefined ? [] : parserFinding(file, fault, severity, document.root.location);
      }),
    );
}

/**
 * The broken references of a document, less those that only follow from another error: a pointer that stops at a
 * misspelt key, in a value of the wrong type, or in what a duplicate key has replaced.
 */
export function referenceFindings(
  document: Document,
  others: readonly Placed[],
  explains: (place: Place, key: string) => boolean,
): Placed[] {
  if (document.faults.length === 0) return [];
  const idOf = (place: Place): string => place.file.location + formatPointer(pathOf(place));
  const errors = others.filter(({ finding }) => finding.severity === 0 && finding.missing === undefined);
  const mistyped = new Set(errors.filter(({ place }) => !isObject(valueAt(place))).map(({ place }) => idOf(place)));
  const replaced = new Set(errors.filter(({ finding }) => finding.code === 'parser').map(({ place }) => idOf(place)));
  const isConsequence = ({ stop }: ReferenceFault): boolean => {
    if (!stop || errors.length === 0) return false;
    for (let at = stop.place; at.holder; at = at.holder) if (replaced.size > 0 && replaced.has(idOf(at))) return true;
    return mistyped.has(idOf(stop.place)) || explains(stop.place, stop.key);
  };
  return document.faults
    .filter((fault) => fault.kind !== 'unparsable' && !isConsequence(fault))
    .map((fault) => referenceFinding(fault, document.root.location));
}
