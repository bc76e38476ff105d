// Lints sample documents with the bundle, and saves the code that V8 compiled on the way.
import { readBundle, runBundle, saveCode } from '@asynclint/cli/load-bundle';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { service } from '../bench/documents.js';
import { ROOT } from '../root.js';

const folder = join(ROOT, 'dist/cjs');
const source = readBundle(folder);
const { exports, script } = runBundle(folder, source);
const { main } = exports as { main: (argv: string[]) => Promise<number> };

const scratch = mkdtempSync(join(tmpdir(), 'asynclint-build-'));
try {
  writeFileSync(join(scratch, 'asyncapi.yaml'), service('sample', 10));
  const documents = [scratch, join(ROOT, 'examples/faulty'), join(ROOT, 'examples/multi-file')];
  const outputs = ['stylish', 'json', 'sarif'].flatMap((format) => [`--output.${format}`, join(scratch, format)]);
  for (const ruleset of ['asynclint:asyncapi3', join(ROOT, 'examples/style-guide/.asynclintrc.yaml')]) {
    const status = await main(['lint', '--quiet', '--no-baseline', '--ruleset', ruleset, ...outputs, ...documents]);
    if (status === 2) throw new Error('The bundle cannot lint the examples.');
  }
} finally {
  rmSync(scratch, { recursive: true });
}
saveCode(folder, source, script);
