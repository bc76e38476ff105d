import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

/** The command of the asynclint that a folder has installed, if it has the language server. */
async function installedIn(folder: string): Promise<string | undefined> {
  try {
    const manifest = createRequire(join(folder, 'package.json')).resolve('asynclint/package.json');
    const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin: { asynclint: string } };
    const script = join(dirname(manifest), bin.asynclint);
    await promisify(execFile)(process.execPath, [script, 'lsp', '--help'], {
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    });
    return script;
  } catch {
    return undefined;
  }
}

/** The first that one of some folders has, so that the editor agrees with CI. */
export async function installedServer(folders: readonly string[]): Promise<string | undefined> {
  return (await Promise.all(folders.map(installedIn))).find((script) => script !== undefined);
}
