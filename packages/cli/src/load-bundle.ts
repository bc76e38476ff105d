import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

export const BUNDLE = 'bundle.js';

/** Compiled code fits only the V8 that made it. V8 checks that too, and compiles anew if it does not. */
export const CODE_CACHE: string = `bundle-${process.versions.v8}-${process.arch}.cache`;

/** Runs the bundle, which is all ASCII, as a CommonJS module. Node's own loader takes no compiled code. */
export function runBundle(folder: string, cachedData?: Buffer): { exports: unknown; script: Script } {
  const filename = join(folder, BUNDLE);
  const source = `(function (module, exports, require, __filename, __dirname) {${readFileSync(filename, 'latin1')}\n})`;
  const script = new Script(source, { filename, cachedData });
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
