import type { Finding } from '@asynclint/engine';
import { createHash } from 'node:crypto';
import { pathFrom } from './text.js';

/** Gives each finding of a report an identity of its own, which stays the same when lines move. */
export function fingerprinter(root: string): (finding: Finding) => string {
  const counts = new Map<string, number>();
  return ({ code, source, path, missing }) => {
    const identity = JSON.stringify([code, pathFrom(root, source), path, missing]);
    const count = (counts.get(identity) ?? 0) + 1;
    counts.set(identity, count);
    return createHash('sha256').update(`${identity}${count}`).digest('hex').slice(0, 32);
  };
}
