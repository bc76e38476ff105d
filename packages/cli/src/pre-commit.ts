import type { LintOptions } from '@asynclint/api';
import { existsSync, statSync } from 'node:fs';
import type { Arguments } from './flags.js';

/**
 * The run for pre-commit, which names files: those of a commit or a range, or all of them. Any may be a part of any
 * document, so they count as changed, and git adds the deleted ones, which pre-commit leaves out. Folders and globs come
 * from the hook's `args`, and say where the documents are.
 */
export function preCommitRun(args: Arguments, env: NodeJS.ProcessEnv): { inputs: string[]; options: LintOptions } {
  const changedFiles = new Set(args.positionals.filter((name) => existsSync(name) && statSync(name).isFile()));
  const scope = args.positionals.filter((name) => !changedFiles.has(name));
  const changedSince = args.one('changed-since') ?? (env.PRE_COMMIT_FROM_REF || 'HEAD');
  return { inputs: scope.length > 0 ? scope : ['.'], options: { changedSince, changedFiles: [...changedFiles] } };
}
