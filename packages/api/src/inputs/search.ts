import { LIMITS, decode, isWithin, realPath, repositoryRoot } from '@asynclint/document';
import { Minimatch } from 'minimatch';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Setup } from '../setup/setup.js';
import { hasDocumentName } from './is-document.js';
import { walk } from './walk.js';

export type PathTest = (path: string) => boolean;

const slashed = (path: string): string => path.replaceAll(sep, '/');
const isKind = (path: string, kind: 'isFile' | 'isDirectory'): boolean => {
  try {
    return statSync(path)[kind]();
  } catch {
    return false;
  }
};

/** Splits a glob into the folder that it starts in and a matcher for paths relative to that folder. */
function parseGlob(glob: string, cwd: string): { folder: string; matcher: Minimatch } {
  const segments = slashed(glob).split('/');
  const firstMagic = segments.findIndex((segment) => /[*?[{(]/.test(segment));
  const fixed = firstMagic < 0 ? segments.length - 1 : firstMagic;
  const folder = resolve(
    cwd,
    segments
      .slice(0, fixed)
      .map((segment) => `${segment}/`)
      .join(''),
  );
  return { folder, matcher: new Minimatch(segments.slice(fixed).join('/'), { dot: true }) };
}

/** Whether a path, or a folder above it, matches one of some globs. */
export function globTest(globs: readonly string[], cwd: string): PathTest {
  const parsed = globs.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]).map((glob) => parseGlob(glob, cwd));
  return (path) =>
    parsed.some(({ folder, matcher }) => isWithin(folder, path) && matcher.match(slashed(relative(folder, path))));
}

/** The second time that a file is read costs less than parsing every YAML and JSON file of a repository. */
function mentionsAsyncApi(path: string): boolean {
  const descriptor = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(Math.min(statSync(path).size, LIMITS.fileBytes));
    return couldBeDocument(decode(buffer.subarray(0, readSync(descriptor, buffer))).text);
  } finally {
    closeSync(descriptor);
  }
}

export function couldBeDocument(text: string): boolean {
  return /(?:^[ \t]*|[{,]\s*)["']?async[-_]?api["']?[ \t]*:\s*["']?v?\d/im.test(text);
}

/** Finds files for folders and globs. */
export class Search {
  readonly notices: string[] = [];
  readonly isExcluded: PathTest;

  constructor(
    private readonly setup: Setup,
    negatedGlobs: readonly string[],
    private readonly onVisit?: (path: string) => void,
  ) {
    const tests = [globTest(setup.ignoreFiles.globs, setup.ignoreFiles.folder), globTest(negatedGlobs, setup.cwd)];
    this.isExcluded = (path) => tests.some((test) => test(path));
  }

  /** The files below a folder that may be AsyncAPI documents, whether or not they can be parsed. */
  inFolder(folder: string): string[] {
    const files = [
      ...walk(folder, { gitignore: true, enters: (path) => !this.isExcluded(path), onVisit: this.onVisit }),
    ];
    return this.#readable(
      folder,
      files.filter((path) => /\.(ya?ml|json)$/i.test(path)),
    ).filter((path) => {
      this.onVisit?.(path);
      try {
        return hasDocumentName(path) || mentionsAsyncApi(path);
      } catch {
        this.notices.push(`${relative(this.setup.cwd, path)} cannot be read, so it was not checked.`);
        return false;
      }
    });
  }

  matching(glob: string): string[] {
    const { folder, matcher } = parseGlob(glob, this.setup.cwd);
    if (!isKind(folder, 'isDirectory')) return [];
    const matches = (path: string, partly: boolean): boolean => matcher.match(slashed(relative(folder, path)), partly);
    const files = [...walk(folder, { gitignore: false, enters: (path) => matches(path, true), onVisit: this.onVisit })];
    return this.#readable(
      folder,
      files.filter((path) => matches(path, false)),
    );
  }

  /** A test for the paths that a glob would find, whether or not they exist. */
  scopeOf(glob: string): PathTest {
    return globTest([glob], this.setup.cwd);
  }

  /** A link that a pull request adds must not lead the linter out of the repository. */
  #readable(folder: string, files: string[]): string[] {
    const root = repositoryRoot(realPath(folder));
    return files.filter((path) => {
      this.onVisit?.(path);
      if (this.isExcluded(path) || !isKind(path, 'isFile')) return false;
      if (root === undefined || [root, ...this.setup.allowPaths].some((allowed) => isWithin(allowed, realPath(path))))
        return true;
      this.notices.push(
        `${relative(this.setup.cwd, path)} links out of the repository, so it was not read. See --allow-path.`,
      );
      return false;
    });
  }
}
