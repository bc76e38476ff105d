import { versionOf } from '@asynclint/asyncapi';
import { entryOf, printValue } from '@asynclint/document';
import type { Problem } from '@asynclint/engine';
import { LAST_MINORS } from './versions.js';

/** "AsyncAPI Version String". */
const VERSION = /^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(-[A-Za-z\d]+)?$/;

/** Checks the `asyncapi` field of a document whose major version is known. */
export function checkVersion(root: unknown): Problem[] {
  const written = entryOf(root, 'asyncapi');
  const { major = 0, minor = 0 } = versionOf(root) ?? {};
  const last = LAST_MINORS.get(major);
  if (last === undefined) return [];
  const path = ['asyncapi'];
  if (minor > last) {
    const message = `asynclint does not know AsyncAPI ${major}.${minor}, and checked this document as ${major}.${last}.0, the latest ${major}.x that it knows. Use that version, or update asynclint.`;
    return [{ message, path }];
  }
  if (typeof written === 'string' && VERSION.test(written)) return [];
  const [, patch = '0'] = /^\s*v?\d+\.\d+\.(\d{1,9})/.exec(String(written)) ?? [];
  const meant = `${major}.${minor}.${Number(patch)}`;
  const cause =
    typeof written === 'number'
      ? 'The version has no patch part, so it is read as a number and not as a string.'
      : `The version must have the form major.minor.patch, not ${printValue(written)}.`;
  const isCertain = /^\s*v?\d+(\.\d+){0,2}\s*$/.test(String(written));
  return [{ message: `${cause} Write "${meant}".`, path, fix: isCertain ? { value: meant } : undefined }];
}
