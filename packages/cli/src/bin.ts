#!/usr/bin/env node
import module from 'node:module';

// From Node 22 on, this keeps compiled code between runs. It has to be on before the rest is loaded.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

// A function of a ruleset that waits forever leaves Node with nothing to do, which must not count as a pass.
process.exitCode = 2;
const stalled = (): void =>
  console.error('asynclint: A function of the ruleset returned a promise that never settled.');
process.once('beforeExit', stalled);

void import('./main.js').then(async ({ main }) => process.exit(await main(process.argv.slice(2))));
