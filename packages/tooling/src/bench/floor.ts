import { buildSync } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../root.js';

const FILES = "process.argv.slice(2).map((path) => [path, require('node:fs').readFileSync(path, 'utf8')])";

/** Writes a script that only parses the files that it is given, with a library and the name of its function. */
export function parserScript(folder: string, library: string, name: string): string {
  const script = join(folder, `floor-${name}.cjs`);
  writeFileSync(script, `for (const [, text] of ${FILES}) require(${JSON.stringify(library)}).${name}(text);`);
  return script;
}

/** The same with our own reader, which also notes positions. */
export function readerScript(folder: string): string {
  const outfile = join(folder, 'floor-reader.cjs');
  const contents = `import { parseFile } from './packages/document/src/parse/parse-file.ts';
    for (const [path, text] of ${FILES}) void parseFile(path, text, 'yaml');`;
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    bundle: true,
    packages: 'external',
    platform: 'node',
    outfile,
  });
  return outfile;
}
