import { ReadFailure, hasEntry, type Document } from '@asynclint/document';
import { Linter, type Finding, type Role } from '@asynclint/engine';
import { setImmediate } from 'node:timers/promises';
import type { Found } from '../inputs/find-documents.js';
import { hasDocumentName, isDocument } from '../inputs/is-document.js';
import type { Workspace } from '../inputs/workspace.js';
import { ASYNCAPI_DIALECT } from '../setup/dialect.js';
import { Collection } from './collection.js';
import type { RunPlan } from './plan.js';
import { unreadable } from './unreadable.js';

/** `namesake`: in a folder, only named like a document. The others have no rules, under `ignoreUnknownFormat`. */
type PassedOver = 'namesake' | 'asyncapi' | 'other';

export interface Checked {
  readonly findings: Finding[];
  /** The documents that were linted. */
  readonly documents: string[];
  /** How many were left alone because they are not wanted. */
  readonly unwanted: number;
  readonly passedOver: ReadonlyMap<string, PassedOver>;
  /** Whether any linted document is an AsyncAPI document. */
  readonly hasAsyncApi: boolean;
  readonly ignored: number;
  /** For each file, the linted documents that reach it. */
  readonly reachedBy: ReadonlyMap<string, string[]>;
}

const isUnknownFormat = ({ code }: Finding): boolean => code === 'unrecognized-format';

/** Checks each document in turn, and keeps only its findings. */
export async function checkDocuments(plan: RunPlan, workspace: Workspace): Promise<Checked> {
  const { setup, inputs, options, isWanted, earlier } = plan;
  const linter = new Linter(setup.ruleset, ASYNCAPI_DIALECT, plan.onSlip);
  const collection = new Collection();
  const hasCatalogRules = setup.ruleset.running().some(({ scope }) => scope === 'catalog');
  const passedOver = new Map<string, PassedOver>();
  let [unwanted, hasAsyncApi] = [0, false];

  const check = async (document: Document, role: Role): Promise<void> => {
    options.onStep?.({ action: 'lint', source: document.root.location });
    setup.ruleset.noteLinted(document);
    const all = await linter.check(document, role);
    const findings = options.ignoreUnknownFormat ? all.filter((finding) => !isUnknownFormat(finding)) : all;
    const isAsyncApi = hasEntry(document.root.data, 'asyncapi');
    if (findings.length === 0 && all.length > 0) {
      passedOver.set(document.root.location, isAsyncApi ? 'asyncapi' : 'other');
      return;
    }
    hasAsyncApi ||= isAsyncApi;
    collection.add(findings, document);
    if (role.as !== 'counterpart') collection.addDocument(document.root.location, document.files.keys());
  };

  const visit = async (location: string, found: Found): Promise<void> => {
    const document = await workspace.open(location);
    if (document instanceof ReadFailure) {
      collection.add([unreadable(location, document, setup.cwd)]);
      collection.addDocument(location, []);
    } else if (found === 'folder' && !isDocument(document)) {
      if (hasDocumentName(location)) passedOver.set(location, 'namesake');
    } else if (isWanted?.(document) ?? true) await check(document, { before: await earlier?.versionOf(document) });
    else {
      unwanted++;
      if (hasCatalogRules) await check(document, { as: 'counterpart' });
    }
  };

  let done = 0;
  for (const [location, found] of inputs.documents) {
    options.onStep?.({ action: 'read', source: location });
    await visit(location, found);
    options.onProgress?.(++done, inputs.documents.size);
    // A weakly held file can only be collected between two turns of the event loop.
    await setImmediate();
  }
  for (const document of earlier?.deleted() ?? []) await check(document, { as: 'deleted', before: document });
  collection.addAcrossDocuments(await linter.finish());

  const { documents, reachedBy } = collection;
  // A glob also matches the parts of a multi-file document, which were checked through their references.
  const isPart = (file: string): boolean =>
    inputs.documents.get(file) === 'glob' && (reachedBy.get(file) ?? []).some((document) => document !== file);
  const findings = collection.sorted().filter((finding) => !(isUnknownFormat(finding) && isPart(finding.source)));
  return { findings, documents, unwanted, passedOver, hasAsyncApi, reachedBy, ignored: linter.ignored };
}
