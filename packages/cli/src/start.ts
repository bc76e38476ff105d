import { main } from './main.js';

/** Runs the command as the whole of this process. */
export function start(): void {
  // A function of a ruleset that waits forever leaves Node with nothing to do, which must not count as a pass.
  process.exitCode = 2;
  process.once('beforeExit', () =>
    console.error('asynclint: A function of the ruleset returned a promise that never settled.'),
  );
  void main(process.argv.slice(2)).then((code) => process.exit(code));
}
