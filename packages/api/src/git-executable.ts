import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function searchedFolders(env: NodeJS.ProcessEnv): string[] {
  if (process.platform !== 'win32') return (env.PATH ?? '/usr/bin:/bin').split(delimiter);
  // Windows spells the variable in any case, and allows quotes around a folder.
  const [, value = ''] = Object.entries(env).find(([name]) => name.toUpperCase() === 'PATH') ?? [];
  return (value.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((folder) => folder.replaceAll('"', ''));
}

/**
 * The absolute path of the git on the PATH. A bare "git" could start a program of the linted repository: Windows looks
 * in the working folder first, and every system does for an empty or relative entry of the PATH.
 */
export function gitExecutable(env: NodeJS.ProcessEnv): string | undefined {
  const name = process.platform === 'win32' ? 'git.exe' : 'git';
  return searchedFolders(env)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, name))
    .find(isExecutable);
}
