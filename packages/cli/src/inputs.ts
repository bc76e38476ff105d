import { LintError, type Input } from '@asynclint/api';
import type { Arguments, Flags } from './flags.js';

/** The flags of every command that reads documents. */
export const DOCUMENT_FLAGS: Flags = {
  'allow-host': { value: 'HOST', help: "Fetch $ref URLs from this host, or '*' for all. Repeatable" },
  'allow-path': { value: 'FOLDER', help: 'Follow $ref into this folder outside the repository. Repeatable' },
  'stdin-filepath': { value: 'FILE', help: 'The path that standard input stands for' },
  encoding: { short: 'e', value: 'NAME', help: 'utf8, utf16le, utf16be, latin1 or windows-1252. Default: detected' },
};

async function standardInput(path: string | undefined): Promise<Input> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return { path: path ?? '<stdin>', text: Buffer.concat(chunks) };
}

export async function inputsOf(names: readonly string[], args: Arguments): Promise<Input[]> {
  const path = args.one('stdin-filepath');
  const named = names.filter((name) => name !== '-');
  const readsInput = names.includes('-') || (path !== undefined && named.length === 0);
  if (path !== undefined && !readsInput)
    throw new LintError('--stdin-filepath names standard input, which is not read. Add "-" to the files.');
  if (readsInput && args.has('fix'))
    throw new LintError('--fix cannot write to standard input. Name the file, or use --fix-dry-run.');
  return readsInput ? [...named, await standardInput(path)] : named;
}
