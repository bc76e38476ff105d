import { LintError } from '@asynclint/engine';
import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { entering, ignoreFile, inheritedIgnores, isIgnored, type IgnoreFiles } from './gitignore.js';

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw new LintError(
      `The folder ${folder} cannot be read (${(error as NodeJS.ErrnoException).code}). Allow reading it, or ignore it.`,
    );
  }
}

export interface WalkOptions {
  /** Is told each path that git's ignore files exclude. Without it, they are not read. */
  readonly onIgnored?: (path: string) => void;
  readonly enters: (folder: string) => boolean;
  readonly onVisit?: (folder: string) => void;
}

/** A submodule, or another repository, is not bound by the ignore files around it. */
function ignoresIn(folder: string, entries: readonly Dirent[], above: IgnoreFiles | undefined): IgnoreFiles {
  const has = (name: string): boolean => entries.some((entry) => entry.name === name);
  const inherited = above && !has('.git') ? entering(above, folder) : inheritedIgnores(folder);
  return has('.gitignore') ? [...inherited, ...ignoreFile(folder, '.gitignore')] : inherited;
}

/** The files and symbolic links below a folder, less `node_modules`. Like git, it does not enter linked folders. */
export function* walk(folder: string, options: WalkOptions, above?: IgnoreFiles): Generator<string> {
  options.onVisit?.(folder);
  const entries = entriesOf(folder);
  const ignores = options.onIgnored ? ignoresIn(folder, entries, above) : [];
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (entry.name === 'node_modules' || entry.name === '.git') continue;
    if (isIgnored(ignores, path, entry.isDirectory())) options.onIgnored?.(path);
    else if (!entry.isDirectory()) {
      if (entry.isFile() || entry.isSymbolicLink()) yield path;
    } else if (options.enters(path)) yield* walk(path, options, ignores);
  }
}
