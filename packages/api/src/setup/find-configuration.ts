import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const CONFIGURATION_FILES = [
  ...['', '.yaml', '.yml', '.json', '.js', '.mjs', '.cjs'].map((extension) => `.asynclintrc${extension}`),
  ...['js', 'mjs', 'cjs'].map((extension) => `asynclint.config.${extension}`),
  'package.json',
  ...['.spectral', 'spectral'].flatMap((name) =>
    ['yaml', 'yml', 'json', 'js', 'mjs'].map((extension) => `${name}.${extension}`),
  ),
];

function hasCandidate(folder: string): boolean {
  return CONFIGURATION_FILES.some((name) => {
    const path = join(folder, name);
    try {
      return (
        statSync(path, { throwIfNoEntry: false })?.isFile() &&
        (name !== 'package.json' || readFileSync(path).includes('"asynclint"'))
      );
    } catch {
      return false;
    }
  });
}

/** A `package.json` counts if it has settings under `asynclint`. One that cannot be parsed is left to npm. */
function settingsInManifest(content: string): unknown {
  try {
    return JSON.parse(content.replace(/^\ufeff/, ''));
  } catch {
    return {};
  }
}

/** The configuration file in a folder itself. The engine reads it, so that its mistakes are named by line. */
export async function configurationIn(folder: string): Promise<string | undefined> {
  // Most folders have no candidate, and then cosmiconfig need not be loaded.
  if (!hasCandidate(folder)) return undefined;
  const { cosmiconfig } = (await import('cosmiconfig')).default;
  const found = (path: string, content: string): unknown =>
    path.endsWith('package.json') ? settingsInManifest(content) : {};
  const loaders = Object.fromEntries(
    ['noExt', '.yaml', '.yml', '.json', '.js', '.mjs', '.cjs'].map((extension) => [extension, found]),
  );
  const options = {
    searchPlaces: CONFIGURATION_FILES,
    loaders,
    searchStrategy: 'none',
    ignoreEmptySearchPlaces: false,
  } as const;
  const result = await cosmiconfig('asynclint', options).search(folder);
  if (!result?.filepath.endsWith('package.json') || !result.isEmpty) return result?.filepath;
  const later = CONFIGURATION_FILES.slice(CONFIGURATION_FILES.indexOf('package.json') + 1);
  return (await cosmiconfig('asynclint', { ...options, searchPlaces: later }).search(folder))?.filepath;
}

/** The nearest configuration file, from a folder upward. */
export async function findConfiguration(start: string): Promise<string | undefined> {
  for (let folder = start; ; folder = dirname(folder)) {
    const file = await configurationIn(folder);
    if (file !== undefined || folder === dirname(folder)) return file;
  }
}
