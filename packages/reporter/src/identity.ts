import type { Finding } from '@asynclint/engine';
import { pathFrom } from './text.js';

/** Node's crypto module takes several milliseconds to load, which most runs can do without. */
export function sha256(text: string, encoding: 'hex' | 'base64'): string {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(text).digest(encoding);
}

/** Gives each finding of a report an identity of its own, which stays the same when lines move. */
export function fingerprinter(root: string): (finding: Finding) => string {
  const counts = new Map<string, number>();
  return ({ code, source, path, missing }) => {
    const identity = JSON.stringify([code, pathFrom(root, source), path, missing]);
    const count = (counts.get(identity) ?? 0) + 1;
    counts.set(identity, count);
    return sha256(`${identity}${count}`, 'hex').slice(0, 32);
  };
}
