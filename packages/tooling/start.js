// `npm start -- FILES`: sets up, then runs the command in the folder that npm was called from.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './setup.js';

const given = process.argv.slice(2);
const [args, cwd] =
  given.length > 0 ? [given, process.env.INIT_CWD] : [['lint', 'examples/clean', 'examples/multi-file'], root];
const { status } = spawnSync(process.execPath, [join(root, 'dist/cjs/asynclint.js'), ...args], {
  cwd,
  stdio: 'inherit',
});
process.exitCode = status ?? 2;
