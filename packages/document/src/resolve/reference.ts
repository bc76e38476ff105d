import type { Place, SourceFile } from '../source-file.js';
import type { JsonObject } from '../values.js';

/** A `$ref` that leads to a value. */
export interface Reference {
  /** The `{ $ref }` object as it is written. */
  readonly node: JsonObject;
  /** The text of the `$ref`. */
  readonly ref: string;
  /** The file that the text names, and the decoded pointer into it. */
  readonly file: SourceFile;
  readonly pointer: readonly string[];
  /** The reference that the pointer ends on, if it ends on one. */
  readonly next: Reference | undefined;
  /** Whether the keywords beside the `$ref` apply, as they do from JSON Schema 2019-09 on. */
  readonly siblingsApply: boolean;
  /** The source value at the end of the chain, and where it is written. A schema that adds to its `$ref` is an end. */
  readonly value: unknown;
  readonly place: Place;
  /** How many references lead from here to the value. */
  readonly length: number;
}

/** A `$ref` that leads nowhere by its own fault, not by that of a reference further on. */
export interface ReferenceFault {
  readonly node: JsonObject;
  /** `remote` was not fetched; `unparsable` is explained by the faults of `file`. */
  readonly kind: 'invalid' | 'remote' | 'unparsable';
  readonly message: string;
  readonly file?: SourceFile;
  /** The text that was surely meant. */
  readonly correction?: string;
  /** The texts that may have been meant, if none is sure. */
  readonly candidates?: readonly string[];
  /** The last place that the pointer reached, and the key that is not there. */
  readonly stop?: { readonly place: Place; readonly key: string };
  /** Faults with one cause share this, and only the first is reported. */
  readonly cause?: string;
}
