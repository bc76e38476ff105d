import { ReadFailure, LIMITS, realPath, tooLarge } from '@asynclint/document';
import { LintError } from '@asynclint/engine';
import { spawnSync } from 'node:child_process';
import { posix, relative, resolve, sep } from 'node:path';

const SYMLINK = '120000';

/** The files of a commit, by absolute path. */
interface Tree {
  readonly paths: string[];
  readonly read: (path: string) => Uint8Array;
  /** Fetches files that are about to be read, with one run of git for all. */
  readonly readAhead: (paths: readonly string[]) => void;
}

/** The git repository around a folder. */
export class Git {
  readonly root: string;

  constructor(cwd: string, flag: string) {
    this.root = cwd;
    const top = this.#text(['rev-parse', '--show-toplevel']);
    if (top === undefined)
      throw new LintError(`${flag} needs a git repository that git will read, and ${cwd} is not in one.`);
    this.root = realPath(top);
  }

  get hasCommits(): boolean {
    return this.#text(['rev-parse', '--verify', '--quiet', 'HEAD']) !== undefined;
  }

  /** The commit that a revision names. */
  commit(revision: string): string {
    const commit = this.#text(['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
    if (commit !== undefined) return commit;
    throw new LintError(`"${revision}" is not a revision of this repository. ${this.#fetchAdvice(revision)}`);
  }

  /** Where the present branch left a revision, so that later work on that revision does not count as a change. */
  forkPoint(revision: string): string {
    const base = this.#text(['merge-base', this.commit(revision), 'HEAD']);
    if (base !== undefined) return base;
    throw new LintError(`"${revision}" and HEAD have no commit in common here. ${this.#fetchAdvice(revision)}`);
  }

  /** The files that differ from a commit: committed, staged, edited, deleted or new. */
  changedSince(commit: string): string[] {
    const changed = this.#list(['diff', '--name-only', '--no-renames', '--no-ext-diff', '-z', commit, '--']);
    return [...changed, ...this.#list(['ls-files', '--others', '--exclude-standard', '-z'])].map((path) =>
      resolve(this.root, path),
    );
  }

  /** The earlier path of each file that has moved since a commit. */
  renamedSince(commit: string): Map<string, string> {
    const fields = this.#list([
      'diff',
      '--name-status',
      '--find-renames',
      '--diff-filter=R',
      '--no-ext-diff',
      '-z',
      commit,
      '--',
    ]);
    const renames = new Map<string, string>();
    for (let at = 0; at + 2 < fields.length; at += 3) {
      renames.set(resolve(this.root, fields[at + 2] as string), resolve(this.root, fields[at + 1] as string));
    }
    return renames;
  }

  tree(commit: string): Tree {
    const entries = new Map<string, { mode: string; id: string; size: number }>();
    for (const line of this.#list(['ls-tree', '-r', '--long', '-z', commit])) {
      const [, mode = '', id = '', size, path = ''] = /^(\d+) blob (\w+) +(\d+)\t(.*)$/s.exec(line) ?? [];
      if (path) entries.set(path, { mode, id, size: Number(size) });
    }
    const fetched = new Map<string, Buffer>();
    const nameOf = (path: string): string => relative(this.root, path).replaceAll(sep, '/');
    const readEntry = (path: string, hops: number): Uint8Array => {
      const entry = entries.get(path);
      if (entry && entry.size > LIMITS.fileBytes) throw tooLarge();
      const content = entry && (fetched.get(entry.id) ?? this.#run(['cat-file', 'blob', entry.id]));
      if (!content || hops > 10) throw new ReadFailure('missing', 'does not exist in that revision');
      return entry.mode === SYMLINK
        ? readEntry(posix.join(posix.dirname(path), content.toString()), hops + 1)
        : content;
    };
    return {
      paths: [...entries.keys()].map((path) => resolve(this.root, path)),
      read: (path) => readEntry(nameOf(path), 0),
      readAhead: (paths) => {
        const wanted = paths.flatMap((path) => entries.get(nameOf(path)) ?? []).filter(({ id }) => !fetched.has(id));
        if (wanted.length === 0 || wanted.reduce((sum, { size }) => sum + size, 0) > LIMITS.fileBytes) return;
        const output = this.#run(['cat-file', '--batch'], wanted.map(({ id }) => `${id}\n`).join(''));
        let at = 0;
        for (const { id, size } of wanted) {
          const header = `${id} blob ${size}\n`;
          if (output?.toString('latin1', at, (at += header.length)) !== header) return;
          fetched.set(id, output.subarray(at, at + size));
          at += size + 1;
        }
      },
    };
  }

  #fetchAdvice(revision: string): string {
    const branch = /^origin\/([\w./-]+)$/.exec(revision)?.[1];
    const refspec = branch === undefined ? '' : ` ${branch}:refs/remotes/origin/${branch}`;
    if (this.#text(['rev-parse', '--is-shallow-repository']) !== 'true')
      return `Check its spelling, or run "git fetch origin${refspec}".`;
    return `This is a shallow clone: run "git fetch --unshallow origin${refspec}", or set "fetch-depth: 0" (GitHub) or "GIT_DEPTH: 0" (GitLab).`;
  }

  #run(args: string[], input?: string): Buffer | undefined {
    const { status, stdout, error } = spawnSync('git', args, { cwd: this.root, input, maxBuffer: 2 ** 30 });
    if (error)
      throw new LintError(
        `git could not be run (${(error as NodeJS.ErrnoException).code}). Install it, and put it on the PATH.`,
      );
    return status === 0 ? stdout : undefined;
  }

  #text(args: string[]): string | undefined {
    return this.#run(args)?.toString().replace(/\n$/, '');
  }

  #list(args: string[]): string[] {
    const output = this.#run(args);
    if (!output) throw new LintError(`"git ${args.join(' ')}" failed. Run it in ${this.root} to see why.`);
    return output.toString().split('\0').filter(Boolean);
  }
}
