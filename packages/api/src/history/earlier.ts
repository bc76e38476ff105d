import { ReadFailure, decode, entryOf, groupBy, isUrl, isWithin, listDisk, realPath } from '@asynclint/document';
import type { Document, Lister } from '@asynclint/document';
import { LintError } from '@asynclint/engine';
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import type { Earlier } from '../check/plan.js';
import type { Inputs } from '../inputs/find-documents.js';
import { isDocument } from '../inputs/is-document.js';
import { Search, couldBeDocument } from '../inputs/search.js';
import type { Setup } from '../setup/setup.js';
import { Workspace, type LocalReader } from '../inputs/workspace.js';
import { Git } from './git.js';

/** Where the earlier versions are. */
interface Archive {
  readonly workspace: Workspace;
  /** Where the earlier version of a document would be. */
  readonly locate: (location: string) => string;
  /** Earlier files that may be documents, and that no longer exist. */
  readonly gone: readonly string[];
}

function revisionArchive(revision: string, setup: Setup, inputs: Inputs, read: LocalReader): Archive {
  if (/\.(ya?ml|json)$/i.test(revision)) throw new LintError(`--against ${revision}: there is no such file.`);
  const git = new Git(setup.cwd, `--against ${revision} names no file, so it`);
  const commit = git.commit(revision);
  const tree = git.tree(commit);
  const renames = git.renamedSince(commit);
  const moved = new Set(renames.values());
  const known = new Set(tree.paths);
  // Installed packages and submodules are in no revision of this repository, so they are read as they are now.
  const isVendored = (path: string): boolean =>
    !isWithin(git.root, path) || /[\\/]node_modules[\\/]/.test(path) || inSubmodule(path, git.root);
  const isGone = (path: string): boolean =>
    /\.(ya?ml|json)$/i.test(path) && !moved.has(path) && inputs.covers(path) && !existsSync(path) && !isVendored(path);
  let byFolder: Map<string, string[]> | undefined;
  const list: Lister = (folder, extension) => {
    const paths = (byFolder ??= groupBy(tree.paths, dirname))
      .get(folder)
      ?.filter((path) => extname(path) === extension);
    if (!paths) return isVendored(join(folder, 'any')) ? listDisk(folder, extension) : [];
    tree.readAhead(paths);
    return paths.map((path) => basename(path));
  };
  const readEarlier: LocalReader = (path) => (!known.has(path) && isVendored(path) ? read(path) : tree.read(path));
  return {
    workspace: new Workspace(setup, readEarlier, list),
    locate: (location) => renames.get(location) ?? location,
    gone: tree.paths.filter((path) => isGone(path) && couldBeDocument(decode(tree.read(path)).text)),
  };
}

function inSubmodule(path: string, root: string): boolean {
  for (let at = dirname(path); at !== root && isWithin(root, at); at = dirname(at))
    if (existsSync(join(at, '.git'))) return true;
  return false;
}

/** A folder mirrors the working folder, or else the one folder that holds all the documents. */
function folderArchive(folder: string, setup: Setup, inputs: Inputs, read: LocalReader): Archive {
  const locations = [...inputs.documents.keys()].filter((location) => !isWithin(folder, location));
  let base = dirname(locations[0] ?? join(setup.cwd, 'any'));
  while (!locations.every((location) => isWithin(base, location))) base = dirname(base);
  const mirrored = (from: string, location: string): string => join(folder, relative(from, location));
  const candidates = [base];
  while (base !== setup.cwd && isWithin(setup.cwd, base)) candidates.push((base = dirname(base)));
  const from =
    candidates.findLast((each) => locations.some((location) => existsSync(mirrored(each, location)))) ?? base;
  const present = (earlier: string): string => join(from, relative(folder, earlier));
  return {
    workspace: new Workspace(setup, read),
    locate: (location) => mirrored(from, location),
    gone: new Search(setup, [])
      .inFolder(folder)
      .filter((path) => inputs.covers(present(path)) && !existsSync(present(path))),
  };
}

function archiveOf(against: string, setup: Setup, inputs: Inputs, read: LocalReader): Archive {
  const path = isUrl(against) ? against : realPath(resolve(setup.cwd, against));
  if (existsSync(path) && statSync(path).isDirectory()) return folderArchive(path, setup, inputs, read);
  if (!isUrl(path) && !existsSync(path) && !inputs.texts.has(path) && !canRead(read, path))
    return revisionArchive(against, setup, inputs, read);
  if ([...inputs.documents.keys()].filter((location) => location !== path).length > 1) {
    throw new LintError(
      `--against ${against} is one file, but there are several documents. Name one, or compare with a folder or a revision.`,
    );
  }
  return { workspace: new Workspace(setup, read), locate: () => path, gone: [] };
}

function canRead(read: LocalReader, path: string): boolean {
  try {
    return read(path) !== undefined;
  } catch {
    return false;
  }
}

const identityOf = ({ resolved }: Document): unknown =>
  entryOf(resolved, 'id') ?? entryOf(entryOf(resolved, 'info'), 'title');

/** The earlier versions that `--against` names: a git revision, a file or a folder. */
export async function findEarlier(against: string, setup: Setup, inputs: Inputs, read: LocalReader): Promise<Earlier> {
  const { workspace, locate, gone } = archiveOf(against, setup, inputs, read);
  const open = async (location: string): Promise<Document | undefined> => {
    const document = await workspace.open(location);
    if (document instanceof ReadFailure && document.reason === 'missing') return undefined;
    if (!(document instanceof ReadFailure) && !document.root.unparsable) return document;
    const why = document instanceof ReadFailure ? document.message : 'cannot be parsed';
    const problem = `The earlier version of ${relative(setup.cwd, location)} ${why}, so nothing was compared with it.`;
    // A file that the user named must be usable. One from a revision may be just what this change repairs.
    if (location === locate('')) throw new LintError(problem);
    inputs.notices.push(problem);
    return undefined;
  };
  const orphans = new Set<Document>();
  for (const location of gone) {
    const document = await open(location);
    if (document && isDocument(document)) orphans.add(document);
  }
  return {
    async versionOf(document) {
      const earlier = await open(locate(document.root.location));
      if (earlier) return earlier;
      // A document that was moved and edited is told by its id or its title.
      const moved = [...orphans].find(
        (orphan) => identityOf(orphan) !== undefined && identityOf(orphan) === identityOf(document),
      );
      if (moved) orphans.delete(moved);
      return moved;
    },
    deleted: () => orphans,
  };
}
