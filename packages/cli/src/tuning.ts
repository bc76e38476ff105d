import { existsSync, statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** How many bytes of bytecode a function runs before V8 considers optimizing it. Only Node 20 has the flag. */
const DEFAULT_INTERRUPT_BUDGET = 67_584;

function setInterruptBudget(bytes: number): void {
  // Any other release would print an error.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString(`--interrupt-budget=${bytes}`);
}

/**
 * Sets V8 up for a run of a second or so.
 *
 * Compiled code counts only under the flags that it was made with. So this comes after the bundle and Node's streams.
 */
export function tuneForShortRun(): void {
  // Most of a run passes before the optimizing compiler is done. Without inlining it is done sooner: 10 to 20% less time.
  setFlagsFromString('--no-turbo-inlining');
  // Most functions would be optimized too late to repay it, or discarded at the next document: 6 to 9% less time.
  setInterruptBudget(4 * DEFAULT_INTERRUPT_BUDGET);
  // V8 would let the heap grow fourfold before it frees documents that are done: a fifth less memory, for 2% more time.
  setFlagsFromString('--heap-growing-percent=30');
  // An object that starts in the old generation keeps its finished document alive. Without any, many documents take 5%
  // less time, and their peak of memory varies less.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // V8 would compile each regular expression twice, for its interpreter first: 1 to 3% less time.
  setFlagsFromString('--regexp-tier-up-ticks=0');
}

/** Where no document is freed, a full collection gains no memory. Doing without takes 5 to 15% less time. */
export function tuneForKeptDocuments(): void {
  setFlagsFromString('--heap-growing-percent=900');
  setFlagsFromString('--allocation-site-pretenuring');
}

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  setFlagsFromString('--no-expose-gc');
}

/** Returns what undoes it. */
async function tuneForLargeDocument(): Promise<() => void> {
  // Nearly all that is made stays. A young generation that keeps its first size is still in the processor's cache when
  // it is collected: 3% less time, and 20 MB less memory.
  setFlagsFromString('--semi-space-growth-factor=1');
  // V8's first full collection would come soon, and wipe out what the warm-up teaches it. The next one may wait long.
  setFlagsFromString('--heap-growing-percent=3000');
  collectGarbage();
  // V8 would note the types that a function sees only after several calls, which is more than the warm-up makes.
  setFlagsFromString('--no-lazy-feedback-allocation');
  // Here the few functions that run do so long enough to repay being optimized early.
  setInterruptBudget(DEFAULT_INTERRUPT_BUDGET);
  await (await import('./warm-up.js')).warmUp();
  return () => {
    setFlagsFromString('--semi-space-growth-factor=2');
    setFlagsFromString('--lazy-feedback-allocation');
    tuneForShortRun();
  };
}

/** Below this size the heap hardly grows, and a change of flags would only cost the compiled code of the bundle's parts. */
const LARGE_FILE_BYTES = 1_000_000;

const isLarge = (path: string): boolean => existsSync(path) && statSync(path).size >= LARGE_FILE_BYTES;

/**
 * A run with catalog rules frees no document, and nor does a run on only one. Trying fixes then reads them again and
 * again, so this returns what undoes the tuning.
 */
export async function tuneForDocuments(
  documents: readonly string[],
  hasCatalog: boolean,
): Promise<(() => void) | undefined> {
  if (documents.length === 1 && documents.every(isLarge)) return tuneForLargeDocument();
  if (!hasCatalog) return undefined;
  tuneForKeptDocuments();
  return tuneForShortRun;
}
