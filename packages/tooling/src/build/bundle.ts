import { build } from 'esbuild';
import { join } from 'node:path';
import { ROOT } from '../root.js';

/** Bundled CommonJS packages call `require` for Node's own modules. */
const REQUIRE = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);`;

/** Bundles the command and the library. What is imported lazily gets a file of its own. Returns the input files. */
export async function bundle(outdir: string): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      asynclint: 'packages/cli/src/bin.ts',
      index: 'packages/api/src/index.ts',
      rules: 'packages/api/src/rules.ts',
    },
    outdir,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    mainFields: ['module', 'main'],
    // cosmiconfig asks for this only to load TypeScript files, which is never left to it.
    external: ['typescript'],
    banner: { js: REQUIRE },
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  return Object.keys(metafile.inputs).map((input) => join(ROOT, input));
}
