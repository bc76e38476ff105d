import type { Document } from '@asynclint/document';
import type { PathSlip } from '@asynclint/engine';
import type { Inputs } from '../inputs/find-documents.js';
import type { LintOptions } from '../options.js';
import type { Setup } from '../setup/setup.js';

/** The earlier versions of the documents. */
export interface Earlier {
  versionOf(document: Document): Promise<Document | undefined>;
  /** The documents that the inputs would cover if they still existed. */
  deleted(): Iterable<Document>;
}

/** What to check, and with what. */
export interface RunPlan {
  readonly setup: Setup;
  readonly inputs: Inputs;
  readonly options: LintOptions;
  /** Whether a document is to be linted. Any other is read only as a counterpart. */
  readonly isWanted?: (document: Document) => boolean;
  readonly earlier?: Earlier;
  readonly onSlip?: (slip: PathSlip) => void;
}
