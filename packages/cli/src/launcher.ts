#!/usr/bin/env node
// The executable. It is a file of its own, so that the bundle can be loaded with the code that the build compiled.
import module from 'node:module';
import { BUNDLE, readBundle, runBundle, savedCode } from './load-bundle.js';
import type { start } from './start.js';

function load(): { start: typeof start } {
  const source = readBundle(__dirname);
  const code = savedCode(__dirname, source);
  if (code) return runBundle(__dirname, source, code).exports as { start: typeof start };
  // The build ran on another release of Node, or the bundle was patched. From Node 22 on, Node can keep compiled code.
  (module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
  return module.createRequire(__filename)(`./${BUNDLE}`) as { start: typeof start };
}

load().start();
