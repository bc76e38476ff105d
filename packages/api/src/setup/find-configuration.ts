import { isWithin } from '@asynclint/document';
import { LintError } from '@asynclint/engine';
import type { OptionsSync, PublicExplorerSync } from 'cosmiconfig';
import * as explorers from 'cosmiconfig/dist/ExplorerSync.js';
import { existsSync, statSync } from 'node:fs';
import { basename, parse } from 'node:path';

export const CONFIGURATION_FILES = [
  ...['', '.yaml', '.yml', '.json', '.js', '.mjs', '.cjs'].map((extension) => `.asynclintrc${extension}`),
  ...['js', 'mjs', 'cjs'].map((extension) => `asynclint.config.${extension}`),
  'package.json',
  ...['.spectral', 'spectral'].flatMap((name) =>
    ['yaml', 'yml', 'json', 'js', 'mjs'].map((extension) => `${name}.${extension}`),
  ),
];

/** The engine reads a configuration, so that its mistakes are named by line. Only a manifest is read here, for its key. */
function load(path: string, content: string): unknown {
  try {
    return basename(path) === 'package.json' ? JSON.parse(content.replace(/^\ufeff/, '')) : {};
  } catch {
    // One that cannot be parsed is left to npm.
    return {};
  }
}

// cosmiconfig's entry point would first run any `.config/config.js` of the working folder, and fail on a broken
// `package.json` there. So its explorer is made directly, for which it ships no types.
const { ExplorerSync } = explorers as unknown as {
  ExplorerSync: new (options: Partial<OptionsSync> & { moduleName: string }) => PublicExplorerSync & {
    getSearchPlacesForDir(folder: { path: string; isGlobalConfig: boolean }, globalPlaces: string[]): Iterable<string>;
  };
};

class Explorer extends ExplorerSync {
  override *getSearchPlacesForDir(folder: { path: string; isGlobalConfig: boolean }): Iterable<string> {
    // The search ends with the user's own `config` files, which would make a run differ from the same run in CI.
    for (const path of super.getSearchPlacesForDir(folder, [])) {
      yield path;
      // cosmiconfig passes over a file that it may not read, and the run would go on with other rules.
      if (basename(path) !== 'package.json' && existsSync(path) && statSync(path).isFile())
        throw new LintError(`The configuration ${path} may not be read by this user. Allow it, or pass --ruleset.`);
    }
  }
}

/** The nearest configuration file from a folder upward, as far as `top`. */
export function findConfiguration(start: string, top: string = parse(start).root): string | undefined {
  const explorer = new Explorer({
    moduleName: 'asynclint',
    searchPlaces: CONFIGURATION_FILES,
    searchStrategy: 'global',
    stopDir: top,
    loaders: { default: load },
    ignoreEmptySearchPlaces: false,
    transform: (result) => result,
  });
  try {
    return explorer.search(start)?.filepath;
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    // It looks at the user's own folder last, and in a container that may be another user's.
    if (code === 'EACCES' && path !== undefined && !isWithin(path, start)) return undefined;
    throw error;
  }
}
