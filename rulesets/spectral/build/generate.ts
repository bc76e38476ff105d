import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { bundleCode } from './bundle-code.js';
import { outlineOf } from './outline.js';

const GENERATED = new URL('../src/stock/generated/', import.meta.url);

function writeModule(name: string, code: string, declarations: string): void {
  const header = '// Written by build/generate.ts from @stoplight/spectral-rulesets.';
  writeFileSync(new URL(`${name}.js`, GENERATED), `${header}\n${code}\n`);
  writeFileSync(new URL(`${name}.d.ts`, GENERATED), `${declarations}\n`);
}

rmSync(GENERATED, { recursive: true, force: true });
mkdirSync(GENERATED);

const { code, files } = await bundleCode();
writeModule(
  'stock-code',
  code,
  "export function link(require: (name: string) => object): import('../types.js').Modules;",
);

const { link } = await import('../src/stock/generated/stock-code.js');
writeModule(
  'stock-outline',
  `export function outline() {\n  return ${JSON.stringify(outlineOf(link))};\n}`,
  'export function outline(): string;',
);

/** The files of other packages that the generated code holds. */
export const bundledFiles: readonly string[] = files;
