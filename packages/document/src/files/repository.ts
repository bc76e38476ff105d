import { readFileSync, statSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

function gitEntry(folder: string): Stats | undefined {
  try {
    return statSync(join(folder, '.git'), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The top folder of the git work tree that holds a folder. */
export function repositoryRoot(folder: string): string | undefined {
  for (let at = folder; ; at = dirname(at)) {
    if (gitEntry(at)) return at;
    if (at === dirname(at)) return undefined;
  }
}

/** Like `repositoryRoot`, but a submodule counts as a part of its parent. */
export function outermostRepositoryRoot(folder: string): string | undefined {
  const root = repositoryRoot(folder);
  if (root === undefined || !gitEntry(root)?.isFile()) return root;
  const isSubmodule = /[\\/]modules[\\/]/.test(readFileSync(join(root, '.git'), 'utf8'));
  return (isSubmodule && outermostRepositoryRoot(dirname(root))) || root;
}
