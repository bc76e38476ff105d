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
}

/** Where no document is freed, collecting early gains no memory and takes 5 to 10% more time. */
export function tuneForKeptDocuments(): void {
  setFlagsFromString('--heap-growing-percent=0');
}

/** Below this size the heap hardly grows, and a change of flags would only cost the compiled code of the bundle's parts. */
const LARGE_FILE_BYTES = 1_000_000;

const isLarge = (path: string): boolean => existsSync(path) && statSync(path).size >= LARGE_FILE_BYTES;

/** A run with catalog rules frees no document. One on a single large file leaves hardly any garbage at all. */
export function tuneForDocuments(documents: readonly string[], hasCatalog: boolean): void {
  // Even fourfold growth would put a full collection in the middle of such a run, for 6% of its time.
  if (documents.length === 1 && documents.every(isLarge)) setFlagsFromString('--heap-growing-percent=1500');
  else if (hasCatalog) tuneForKeptDocuments();
}
