import { isWithin, repositoryRoot } from '@asynclint/document';
import { LintError } from '@asynclint/engine';
import ignore, { type Ignore } from 'ignore';
import { readFileSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

function ignoreFile(folder: string, name: string): IgnoreFile[] {
  const path = join(folder, name);
  try {
    return statSync(path).isFile()
      ? [{ folder, patterns: ignore({ ignoreCase: false }).add(readFileSync(path, 'utf8')) }]
      : [];
  } catch {
    return [];
  }
}

/** As in git, the deepest file that has an opinion decides. */
function isIgnored(files: readonly IgnoreFile[], path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of files.toReversed()) {
    const { ignored, unignored } = patterns.test(relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The ignore files above a folder. A folder that the user names is searched even if they exclude it. */
function inheritedIgnores(folder: string): IgnoreFile[] {
  const root = repositoryRoot(folder);
  if (root === undefined) return [];
  const files: IgnoreFile[] = [];
  for (let at = dirname(folder); isWithin(root, at) && at !== dirname(at); at = dirname(at))
    files.unshift(...ignoreFile(at, '.gitignore'));
  files.unshift(...ignoreFile(root, '.git/info/exclude'));
  return folder !== root && isIgnored(files, folder, true) ? [] : files;
}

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
  readonly gitignore: boolean;
  readonly enters: (folder: string) => boolean;
  readonly onVisit?: (folder: string) => void;
}

/** The files and symbolic links below a folder, less `node_modules`. Like git, it does not enter linked folders. */
export function* walk(folder: string, options: WalkOptions, above?: readonly IgnoreFile[]): Generator<string> {
  options.onVisit?.(folder);
  const entries = entriesOf(folder);
  const hasOwn = options.gitignore && entries.some(({ name }) => name === '.gitignore');
  const ignores = [
    ...(above ?? (options.gitignore ? inheritedIgnores(folder) : [])),
    ...(hasOwn ? ignoreFile(folder, '.gitignore') : []),
  ];
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (entry.name === 'node_modules' || entry.name === '.git' || isIgnored(ignores, path, entry.isDirectory()))
      continue;
    if (!entry.isDirectory()) {
      if (entry.isFile() || entry.isSymbolicLink()) yield path;
    } else if (options.enters(path)) yield* walk(path, options, ignores);
  }
}
