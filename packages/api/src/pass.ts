import { ReadFailure, isContainer, isUrl, printableUrl, type Document } from '@asynclint/document';
import { LintError, Linter, type Finding, type Role } from '@asynclint/engine';
import { relative } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Collection } from './collection.js';
import { hasDocumentName } from './inputs/document-name.js';
import type { Found, Inputs } from './inputs/find-documents.js';
import type { LintOptions } from './options.js';
import { ASYNCAPI_DIALECT, versionKeyOf } from './setup/dialect.js';
import type { Setup } from './setup/setup.js';
import type { Workspace } from './workspace.js';

/** The earlier versions of the documents. */
export interface Earlier {
  versionOf(document: Document): Promise<Document | undefined>;
  /** The documents that the inputs would cover if they still existed. */
  deleted(): Iterable<Document>;
}

export interface PassPlan {
  readonly setup: Setup;
  readonly inputs: Inputs;
  readonly options: LintOptions;
  /** Whether a document is to be linted. Any other is read only as a counterpart. */
  readonly isWanted?: (document: Document) => boolean;
  readonly earlier?: Earlier;
}

export interface PassResult {
  readonly findings: Finding[];
  /** The documents that were linted. */
  readonly documents: string[];
  /** How many were left alone because they are not wanted. */
  readonly unwanted: number;
  readonly ignored: number;
  /** For each file, the linted documents that reach it. */
  readonly reachedBy: ReadonlyMap<string, string[]>;
}

/** A file from a folder counts if it has the key or the name of a document, or if it is too broken to tell. */
export function isDocument({ root }: Document): boolean {
  if (root.unparsable || hasDocumentName(root.location)) return true;
  const key = versionKeyOf(root.data);
  return key !== undefined && !isContainer((root.data as Record<string, unknown>)[key]);
}

function unreadable(location: string, failure: ReadFailure, cwd: string): Finding {
  if (failure.reason === 'missing' || isUrl(location)) {
    throw new LintError(`${isUrl(location) ? printableUrl(location) : relative(cwd, location)} ${failure.message}.`);
  }
  const start = { line: 0, character: 0 };
  const message = `This file ${failure.message}, so it was not checked.${failure.reason === 'too-large' ? ' Split it with $ref.' : ''}`;
  return {
    code: 'parser',
    message,
    path: [],
    severity: 0,
    range: { start, end: start },
    source: location,
    documents: [location],
  };
}

/** Lints each document in turn, and keeps only its findings. */
export async function runPass(
  { setup, inputs, options, isWanted, earlier }: PassPlan,
  workspace: Workspace,
): Promise<PassResult> {
  const linter = new Linter(setup.ruleset, ASYNCAPI_DIALECT);
  const collection = new Collection();
  const documents: string[] = [];
  const reachedBy = new Map<string, string[]>();
  const hasCatalogRules = setup.ruleset.running().some(({ scope }) => scope === 'catalog');
  let unwanted = 0;

  const check = async (document: Document, role: Role): Promise<void> => {
    const findings = await linter.check(document, role);
    if (options.ignoreUnknownFormat && findings.some(({ code }) => code === 'unrecognized-format')) {
      if (findings.every(({ code }) => code === 'unrecognized-format')) return;
      collection.add(
        findings.filter(({ code }) => code !== 'unrecognized-format'),
        document,
      );
    } else collection.add(findings, document);
    if (role.as === 'counterpart') return;
    documents.push(document.root.location);
    for (const file of document.files.keys()) {
      if (reachedBy.get(file)?.push(document.root.location) === undefined)
        reachedBy.set(file, [document.root.location]);
    }
  };

  const visit = async (location: string, found: Found): Promise<void> => {
    const document = await workspace.open(location);
    if (document instanceof ReadFailure) {
      collection.add([unreadable(location, document, setup.cwd)]);
      documents.push(location);
    } else if (found === 'folder' && !isDocument(document)) return;
    else if (isWanted?.(document) ?? true) await check(document, { before: await earlier?.versionOf(document) });
    else {
      unwanted++;
      if (hasCatalogRules) await check(document, { as: 'counterpart' });
    }
  };

  let done = 0;
  for (const [location, found] of inputs.documents) {
    await visit(location, found);
    options.onProgress?.(++done, inputs.documents.size);
    // A weakly held file can only be collected between two turns of the event loop.
    await setImmediate();
  }
  for (const document of earlier?.deleted() ?? []) await check(document, { as: 'deleted', before: document });

  // A finding across documents counts if a linted document has a part in it.
  collection.add(
    (await linter.finish()).flatMap((finding) => {
      const [document] = [finding, ...(finding.related ?? [])].flatMap(({ source }) => reachedBy.get(source) ?? []);
      return document === undefined ? [] : { ...finding, documents: [document] };
    }),
  );
  // A glob also matches the parts of a multi-file document, which were checked through their references.
  const isCheckedPart = ({ code, source }: Finding): boolean =>
    code === 'unrecognized-format' &&
    reachedBy.get(source)?.some((document) => document !== source) === true &&
    inputs.documents.get(source) === 'glob';
  return {
    findings: collection.sorted().filter((finding) => !isCheckedPart(finding)),
    documents,
    unwanted,
    reachedBy,
    ignored: linter.ignored,
  };
}
