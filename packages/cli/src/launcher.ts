#!/usr/bin/env node
// The executable. It is a file of its own, so that the bundle can be loaded with the code that the build compiled.
import { readFileSync } from 'node:fs';
import module from 'node:module';
import { BUNDLE, CODE_CACHE, runBundle } from './load-bundle.js';
import type { start } from './start.js';

function load(): { start: typeof start } {
  let cachedData: Buffer;
  try {
    cachedData = readFileSync(`${__dirname}/${CODE_CACHE}`);
  } catch {
    // The build ran on another release of Node. From Node 22 on, Node can keep compiled code itself.
    (module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
    return module.createRequire(__filename)(`./${BUNDLE}`) as { start: typeof start };
  }
  return runBundle(__dirname, cachedData).exports as { start: typeof start };
}

load().start();
