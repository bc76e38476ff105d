import type { Document } from '@asynclint/document';
import type { EarlierVersion, PathSlip } from '@asynclint/engine';
import type { Inputs } from '../inputs/find-documents.js';
import type { LintOptions } from '../options.js';
import type { Setup } from '../setup/setup.js';

/** The earlier versions of the documents. */
export interface Earlier {
  versionOf(document: Document): Promise<EarlierVersion | undefined>;
  /** The documents that the inputs would cover if they still existed. */
  deleted(): Iterable<EarlierVersion>;
}

/** What to check, and with what. */
export interface RunPlan {
  readonly setup: Setup;
  readonly inputs: Inputs;
  readonly options: LintOptions;
  /** Whether a document is to be linted. Any other is read only as a counterpart. */
  readonly isWanted?: (document: Document) => boolean;
  /** With `isWanted`: the documents as they were before the change. */
  readonly readBase?: () => AsyncIterable<Document>;
  readonly earlier?: readonly Earlier[];
  readonly onSlip?: (slip: PathSlip) => void;
}
