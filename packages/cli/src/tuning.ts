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
  // An object that starts in the old generation keeps its finished document alive. Without any, many documents take 5%
  // less time, and their peak of memory varies less.
  setFlagsFromString('--no-allocation-site-pretenuring');
}

/** Where no document is freed, a full collection gains no memory. Doing without takes 5 to 15% less time. */
export function tuneForKeptDocuments(): void {
  setFlagsFromString('--heap-growing-percent=900');
  setFlagsFromString('--allocation-site-pretenuring');
}

/** Below this size the heap hardly grows, and a change of flags would only cost the compiled code of the bundle's parts. */
const LARGE_FILE_BYTES = 1_000_000;

const isLarge = (path: string): boolean => existsSync(path) && statSync(path).size >= LARGE_FILE_BYTES;

/**
 * A run with catalog rules frees no document, and nor does a run on only one. Trying fixes then reads them again and
 * again, so this returns what undoes the tuning.
 */
export function tuneForDocuments(documents: readonly string[], hasCatalog: boolean): (() => void) | undefined {
  if (!hasCatalog && !(documents.length === 1 && documents.every(isLarge))) return undefined;
  tuneForKeptDocuments();
  return tuneForShortRun;
}
