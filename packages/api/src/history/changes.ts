import { folderDependency, isWithin, realPath, type Document } from '@asynclint/document';
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import type { Inputs } from '../inputs/find-documents.js';
import { CONFIGURATION_FILES } from '../setup/find-configuration.js';
import type { Setup } from '../setup/setup.js';
import { Git } from './git.js';

const LOCKFILES = ['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];

/** A test for the documents that a change since a revision can affect, or undefined if it affects them all. */
export function changeTest(
  revision: string,
  setup: Setup,
  { texts, notices }: Inputs,
): ((document: Document) => boolean) | undefined {
  const git = new Git(setup.cwd, '--changed-since');
  if (revision === 'HEAD' && !git.hasCommits) return undefined;
  const paths = git.changedSince(git.forkPoint(revision));
  const changed = new Set([...paths, ...paths.map(realPath), ...texts.keys()]);
  // A submodule, or a link to a folder, changes as a whole.
  const folders = [...changed].filter((path) => existsSync(path) && statSync(path).isDirectory());
  const hasChanged = (path: string): boolean => changed.has(path) || folders.some((folder) => isWithin(folder, path));

  const rulesetFiles = [...setup.ruleset.files];
  const isRemovedConfiguration = (path: string): boolean =>
    CONFIGURATION_FILES.includes(basename(path)) && isWithin(dirname(path), setup.cwd) && !existsSync(path);
  const usesPackages = rulesetFiles.some((file) => /[\\/]node_modules[\\/]/.test(file));
  if (
    rulesetFiles.some(hasChanged) ||
    paths.some((path) => isRemovedConfiguration(path) || (usesPackages && LOCKFILES.includes(basename(path))))
  ) {
    notices.push(`The ruleset has changed since ${revision}, so every document was linted.`);
    return undefined;
  }
  const listings = new Set([...changed].map((path) => folderDependency(dirname(path), extname(path))));
  return ({ dependencies }) => [...dependencies].some((path) => hasChanged(path) || listings.has(path));
}
