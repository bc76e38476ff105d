import { realPath } from '@asynclint/document';
import { LintError } from '@asynclint/engine';
import { accessSync, chmodSync, constants, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const CAUSES: Record<string, string> = {
  EACCES: 'this user may not write there',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is a file',
  EEXIST: 'a part of its path is a file',
  EROFS: 'the file system is read-only',
};

function replace(path: string, content: string | Uint8Array): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/stdout, cannot be replaced.
  if (existing && !existing.isFile()) return writeFileSync(path, content);
  const target = realPath(path);
  if (existing) accessSync(target, constants.W_OK);
  else mkdirSync(dirname(target), { recursive: true });
  const temporary = join(dirname(target), `.asynclint-${process.pid}-${Date.now()}.tmp`);
  try {
    writeFileSync(temporary, content, { flag: 'wx', flush: true });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function explained(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    const { code = 'unknown' } = error as NodeJS.ErrnoException;
    throw new LintError(`${path} could not be written: ${CAUSES[code] ?? `error ${code}`}.`, { cause: error });
  }
}

/** Fails as `writeWhole` would for a file or a folder that is read-only, and writes nothing. */
export function insistOnWritable(path: string): void {
  explained(path, () => {
    for (const each of [path, dirname(realPath(path))]) accessSync(each, constants.W_OK);
  });
}

/** Writes a file whole or not at all. It keeps the file's mode, and a symbolic link stays one. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  explained(path, () => replace(path, content));
}
