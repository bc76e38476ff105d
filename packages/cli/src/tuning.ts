import { existsSync, statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

/**
 * Sets V8 up for a run of a second or so.
 *
 * Compiled code counts only under the flags that it was made with. So this comes after the bundle and Node's streams.
 */
export function tuneForShortRun(): void {
  // Most of a run passes before the optimizing compiler is done. Without inlining it is done sooner: 10 to 20% less time.
  setFlagsFromString('--no-turbo-inlining');
  // V8 would let the heap grow fourfold before it frees documents that are done: a fifth less memory, for 2% more time.
  setFlagsFromString('--heap-growing-percent=30');
  // An object that starts in the old generation keeps its whole document alive. On many documents, the peak of memory
  // was then a tenth higher in one run of five.
  setFlagsFromString('--no-allocation-site-pretenuring');
}

/** Where no document is freed, collecting early gains no memory and takes 5 to 10% more time. */
export function tuneForKeptDocuments(growingPercent = 0): void {
  setFlagsFromString(`--heap-growing-percent=${growingPercent}`);
  setFlagsFromString('--allocation-site-pretenuring');
}

/** Below this size the heap hardly grows, and a change of flags would only cost the compiled code of the bundle's parts. */
const LARGE_FILE_BYTES = 1_000_000;

const isLarge = (path: string): boolean => existsSync(path) && statSync(path).size >= LARGE_FILE_BYTES;

/** A run with catalog rules frees no document. One on a single large file leaves hardly any garbage at all. */
export function tuneForDocuments(documents: readonly string[], hasCatalog: boolean): void {
  // Even fourfold growth would put a full collection in the middle of such a run, for 6% of its time.
  if (documents.length === 1 && documents.every(isLarge)) tuneForKeptDocuments(1500);
  else if (hasCatalog) tuneForKeptDocuments();
}
