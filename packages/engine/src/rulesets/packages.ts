import { resolve as resolveImport } from 'import-meta-resolve';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

function attempt(resolve: () => string): string | undefined {
  try {
    const path = resolve();
    return existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** The file that `require` or, failing that, `import` would find for a name from a folder. */
export function resolvePackage(name: string, folder: string): string | undefined {
  const importer = join(folder, 'ruleset.js');
  return (
    attempt(() => createRequire(importer).resolve(name)) ??
    attempt(() => fileURLToPath(resolveImport(name, pathToFileURL(importer).href)))
  );
}

export const isPath = (name: string): boolean => name.startsWith('.') || isAbsolute(name);

/** TypeScript imports a `.ts` file with no extension, or under the name that it would be compiled to. */
export function resolveModule(name: string, folder: string): string | undefined {
  return resolvePackage(name, folder) ?? resolvePackage(`${name.replace(/\.js$/, '')}.ts`, folder);
}
