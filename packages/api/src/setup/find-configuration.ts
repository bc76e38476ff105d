import type { OptionsSync, PublicExplorerSync } from 'cosmiconfig';
import * as explorers from 'cosmiconfig/dist/ExplorerSync.js';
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
  ExplorerSync: new (options: Partial<OptionsSync> & { moduleName: string }) => PublicExplorerSync;
};

/** The nearest configuration file from a folder upward, as far as `top`. */
export function findConfiguration(start: string, top: string = parse(start).root): string | undefined {
  const explorer = new ExplorerSync({
    moduleName: 'asynclint',
    searchPlaces: CONFIGURATION_FILES,
    searchStrategy: 'global',
    stopDir: top,
    loaders: { default: load },
    ignoreEmptySearchPlaces: false,
    transform: (result) => result,
  });
  const path = explorer.search(start)?.filepath;
  // The search ends with the user's own `config` files, which would make a run differ from the same run in CI.
  return path !== undefined && CONFIGURATION_FILES.includes(basename(path)) ? path : undefined;
}
