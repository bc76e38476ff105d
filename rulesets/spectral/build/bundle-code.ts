import { build, type Plugin } from 'esbuild';
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';

const PACKAGE = '@stoplight/spectral-rulesets';
const FOLDER = dirname(createRequire(import.meta.url).resolve(`${PACKAGE}/package.json`));
const VALIDATORS = join(FOLDER, 'dist/oas/schemas/validators.js');

/** The two rulesets and their functions, as import paths within the package. */
function modulePaths(): string[] {
  return readdirSync(join(FOLDER, 'dist'), { recursive: true, encoding: 'utf8' })
    .map((file) => `dist/${file.replaceAll(sep, '/')}`)
    .filter((file) => /^dist\/(?:oas|arazzo|shared)\/(?:index|functions\/.*)\.js$/.test(file))
    .map((file) => file.replace(/(?:\/index)?\.js$/, ''))
    .sort();
}

/** The package holds one megabyte of validators twice, once for each ruleset. */
const sharedValidators: Plugin = {
  name: 'shared-validators',
  setup({ onResolve }) {
    onResolve({ filter: /\/schemas\/validators$/ }, ({ path, resolveDir }) =>
      readFileSync(resolve(resolveDir, `${path}.js`)).equals(readFileSync(VALIDATORS))
        ? { path: VALIDATORS }
        : undefined,
    );
  },
};

/** An ES module whose `link(require)` returns the package's modules, and the files that went into it. */
export async function bundleCode(): Promise<{ code: string; files: string[] }> {
  const entries = modulePaths().map((path) => `'${PACKAGE}/${path}': () => require('./${path}')`);
  const { outputFiles, metafile } = await build({
    stdin: { contents: `module.exports = { ${entries.join(', ')} };`, resolveDir: FOLDER },
    absWorkingDir: FOLDER,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['@stoplight/*'],
    plugins: [sharedValidators],
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  return {
    code: `export function link(require) {\nconst module = {};\n${outputFiles[0]?.text}\nreturn module.exports;\n}`,
    files: Object.keys(metafile.inputs)
      .filter((input) => input !== '<stdin>')
      .map((input) => resolve(FOLDER, input)),
  };
}
