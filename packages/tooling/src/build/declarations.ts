import { createRequire } from 'node:module';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { ROOT } from '../root.js';

/** Writes type declarations that stand alone: they import no package, not even Node's types. */
export async function writeDeclarations(dir: string): Promise<void> {
  const declarations = await rollup({
    input: { index: join(ROOT, 'packages/api/src/index.ts'), rules: join(ROOT, 'packages/rules/src/index.ts') },
    external: (id) => !/^(\.|@asynclint\/|\/|\w:)/.test(id),
    treeshake: { moduleSideEffects: false },
    plugins: [
      // Workspace packages are reached through node_modules, but their types belong in the output.
      {
        name: 'workspace',
        resolveId: (id, importer = '') => (id.startsWith('@asynclint/') ? createRequire(importer).resolve(id) : null),
      },
      dts({
        tsconfig: join(ROOT, 'tsconfig.base.json'),
        respectExternal: true,
        compilerOptions: { preserveSymlinks: false, stripInternal: true },
      }),
    ],
    logLevel: 'silent',
  });
  await declarations.write({ dir, format: 'es', entryFileNames: '[name].d.ts', chunkFileNames: 'chunks/types.d.ts' });
  await declarations.close();
}
