import { closeSync, fstatSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

export const BUNDLE = 'bundle.js';

/** Compiled code fits only the V8 that made it. V8 checks that too, and compiles anew if it does not. */
const CODE_CACHE = `bundle-${process.versions.v8}-${process.arch}.cache`;

const CHUNK_BYTES = 2 ** 16;

/**
 * Saves compiled code after a copy of the source that it was made from. V8 compares only the source's length, npm
 * resets file times, and a digest would take several times as long as comparing with the copy.
 */
export function saveCode(folder: string, source: Buffer, script: Script): void {
  writeFileSync(join(folder, CODE_CACHE), Buffer.concat([source, script.createCachedData()]));
}

/** The compiled code for this release of Node and this very source, if there is any. */
export function savedCode(folder: string, source: Buffer): Buffer | undefined {
  let file: number;
  try {
    file = openSync(join(folder, CODE_CACHE), 'r');
  } catch {
    return undefined;
  }
  try {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let start = 0; start < source.length; start += CHUNK_BYTES) {
      const end = Math.min(start + CHUNK_BYTES, source.length);
      const length = readSync(file, chunk, 0, end - start, start);
      if (source.compare(chunk, 0, length, start, end) !== 0) return undefined;
    }
    const code = Buffer.allocUnsafe(fstatSync(file).size - source.length);
    return readSync(file, code, 0, code.length, source.length) === code.length ? code : undefined;
  } finally {
    closeSync(file);
  }
}

export const readBundle = (folder: string): Buffer => readFileSync(join(folder, BUNDLE));

/** Runs the bundle, which is all ASCII, as a CommonJS module. Node's own loader takes no compiled code. */
export function runBundle(folder: string, source: Buffer, cachedData?: Buffer): { exports: unknown; script: Script } {
  const filename = join(folder, BUNDLE);
  const wrapped = `(function (module, exports, require, __filename, __dirname) {${source.toString('latin1')}\n})`;
  const script = new Script(wrapped, { filename, cachedData });
  const module = { exports: {} };
  (script.runInThisContext() as (...args: unknown[]) => void)(
    module,
    module.exports,
    createRequire(filename),
    filename,
    folder,
  );
  return { exports: module.exports, script };
}
