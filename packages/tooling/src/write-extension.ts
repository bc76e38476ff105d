// `npm run vsix [-- FILE]`: packs the extension for VS Code, with the built command inside it.
import { build } from 'esbuild';
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { licenceNotices } from './build/licences.js';
import { ROOT } from './root.js';

// Fetched when it is needed, since it brings some hundred packages that nothing else uses.
const VSCE = '@vscode/vsce@3.6.0';

const readJson = (path: string): { version?: string } => JSON.parse(readFileSync(join(ROOT, path), 'utf8')) as object;

const target = resolve(process.argv[2] ?? join(ROOT, 'asynclint.vsix'));
const folder = mkdtempSync(join(tmpdir(), 'asynclint-extension-'));
try {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['packages/vscode/src/extension.ts'],
    outfile: join(folder, 'extension.js'),
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    minify: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    metafile: true,
  });
  const inputs = Object.keys(metafile.inputs).map((input) => join(ROOT, input));
  writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(inputs));
  const manifest = { ...readJson('packages/vscode/manifest.json'), version: readJson('package.json').version };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, undefined, 2));
  // Compiled code fits only the Node that made it, and VS Code has its own.
  writeFileSync(join(folder, '.vscodeignore'), '**/*.cache\n**/*.d.ts\n');
  for (const part of ['dist', 'docs/rules'])
    cpSync(join(ROOT, part), join(folder, 'server', part), { recursive: true });
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));
  cpSync(join(ROOT, 'packages/vscode/README.md'), join(folder, 'README.md'));
  const flags = '--no-dependencies --allow-missing-repository --out packed.vsix';
  execSync(`npx --yes --loglevel=error ${VSCE} package ${flags}`, {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  cpSync(join(folder, 'packed.vsix'), target);
  console.log(`Wrote ${target}`);
} finally {
  rmSync(folder, { recursive: true });
}
