import { LintError } from '@asynclint/api';
import type { Threading } from '@asynclint/api/command';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as os from 'node:os';
import type * as workerThreads from 'node:worker_threads';
import type { Arguments, Flags } from './flags.js';

export const THREADS_FLAG: Flags = {
  threads: { value: 'COUNT', help: 'Lint on this many threads. Default: by the number of documents and cores' },
};

/** Makes the executable run as a worker thread. */
export const WORKER_ARGUMENT = '--as-worker-thread';

/** A thread loads and compiles all code anew. Fewer documents than this do not repay that. */
const DOCUMENTS_PER_THREAD = 500;
/** Each has a heap of its own. */
const MOST_THREADS = 8;

/** Most runs need neither module, and would start later for them. */
const load = (name: string): unknown => createRequire(__filename)(name);

function usualCount(documents: number): number {
  const wanted = Math.min(Math.floor(documents / DOCUMENTS_PER_THREAD), MOST_THREADS);
  return wanted < 2 ? 1 : Math.min(wanted, (load('node:os') as typeof os).availableParallelism());
}

export function threadingOf(args: Arguments): Threading {
  const given = args.one('threads');
  if (given !== undefined && !/^[1-9]\d?$/.test(given))
    throw new LintError(`--threads takes a whole number from 1 to 99, not "${given}".`);
  return {
    countFor: (documents) => (given === undefined ? usualCount(documents) : Math.min(Number(given), documents)),
    start: (workerData) => {
      const { Worker } = load('node:worker_threads') as typeof workerThreads;
      return new Worker(join(__dirname, 'asynclint.js'), { argv: [WORKER_ARGUMENT], workerData });
    },
  };
}
