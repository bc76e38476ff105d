import { realPath } from '@asynclint/document';
import { existsSync, fstatSync, lstatSync, readdirSync, readlinkSync, statSync, writeSync, type Stats } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const MOST_LINKS = 40;
const OWN_DESCRIPTORS = '/proc/self/fd';

/** Whether a path names an open file of some process. What it links to is that process's to write, as a log is. */
export const isDescriptorPath = (path: string): boolean => /^\/(?:dev|proc\/\d+(?:\/task\/\d+)?)\/fd\/\d+$/.test(path);

/** Where a path's symbolic links lead, also if nothing is there yet. It stops at a descriptor. */
export function linkTarget(path: string): string {
  let target = path;
  for (let links = 0; links < MOST_LINKS; links++) {
    target = join(realPath(dirname(target)), basename(target));
    if (isDescriptorPath(target) || !lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    target = resolve(dirname(target), readlinkSync(target));
  }
  return target;
}

const isSameFile = (a: Stats, b: Stats | undefined): boolean => a.ino !== 0 && a.ino === b?.ino && a.dev === b.dev;

/** A number that the shell did not open may be that of a pipe which Node uses itself, and so holds both ends of. */
function isNodesOwn(descriptor: number): boolean {
  if (descriptor <= 2 || !existsSync(OWN_DESCRIPTORS)) return false;
  const pipe = fstatSync(descriptor);
  const isReadingEnd = (name: string): boolean => {
    const path = join(OWN_DESCRIPTORS, name);
    // The link's own mode tells how the file was opened.
    return isSameFile(pipe, statSync(path, { throwIfNoEntry: false })) && (lstatSync(path).mode & 0o600) === 0o400;
  };
  return pipe.isFIFO() && readdirSync(OWN_DESCRIPTORS).some(isReadingEnd);
}

/** The descriptor of this process that a link's target stands for, as `/dev/stdout` does, or a log by its own name. */
export function descriptorAt(target: string): number | undefined {
  if (target.startsWith('/dev/fd/') || target.startsWith(`${realPath('/proc/self')}/`)) {
    if (!isDescriptorPath(target)) return undefined;
    const descriptor = Number(basename(target));
    if (isNodesOwn(descriptor)) throw Object.assign(new Error('The descriptor is not open.'), { code: 'EBADF' });
    return descriptor;
  }
  // File numbers on Windows do not fit a double, so two files could seem to be one.
  const file = process.platform === 'win32' ? undefined : statSync(target, { throwIfNoEntry: false });
  return file?.isFile() ? [1, 2].find((descriptor) => isSameFile(file, fstatSync(descriptor))) : undefined;
}

/** Writes all of the content. Node makes a pipe on standard output non-blocking, so a full one has to be waited for. */
export function writeToDescriptor(descriptor: number, content: Uint8Array): void {
  for (let done = 0; done < content.length;) {
    try {
      done += writeSync(descriptor, content, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A reader that has seen enough, as `head` has, is no error.
      if (code === 'EPIPE' && descriptor <= 2) return;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
