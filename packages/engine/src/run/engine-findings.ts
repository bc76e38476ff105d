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
import type { Finding, RuleSummary, Severity } from '../finding.js';
import { fixFor, locationOf, type Placed } from './placement.js';

/** The findings that come from the engine and not from a rule. No ruleset switches them off. */
export const ENGINE_RULES: readonly RuleSummary[] = [
  {
    id: 'parser',
    severity: 0,
    description: 'Files are well-formed YAML or JSON.',
    rationale: 'A file that cannot be parsed cannot be checked, and other tools will reject it too.',
  },
  {
    id: 'invalid-ref',
    severity: 0,
    description: 'Every $ref leads to a value.',
    rationale: 'What a broken reference stands for is missing from the contract, and cannot be checked.',
  },
  {
    id: 'remote-ref',
    severity: 1,
    description: 'A $ref to a URL is fetched only from an allowed host.',
    rationale:
      'A document may come from anyone, so it cannot make the linter use the network. Allow the host with `--allow-host`.',
  },
  {
    id: 'unrecognized-format',
    severity: 0,
    description: 'A file that is named for linting is one that the rules apply to.',
    rationale: 'A file that no rule applies to would otherwise pass without having been checked.',
  },
  {
    id: 'stock-rules-skipped',
    severity: 1,
    description: 'A document does not rely on the stock rules of spectral:oas or spectral:arazzo.',
    rationale:
      'Those rulesets load, so that mixed rulesets work, but their rules do not run. This is an error if no other rule ran.',
  },
  {
    id: 'invalid-ignore',
    severity: 1,
    description: 'An inline ignore names a known rule, and is one that the ruleset allows.',
    rationale: 'An ignore that is misspelt, forbidden or without its required reason silences nothing.',
  },
  {
    id: 'unused-ignore',
    severity: 1,
    description: 'An inline ignore silences a finding.',
    rationale: 'An ignore that has outlived its finding would hide the next one.',
  },
];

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

function referenceFinding({ node, kind, message, correction }: ReferenceFault, document: string): Placed {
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
