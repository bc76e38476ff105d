import { withinTime } from '@asynclint/engine';
import { Patterns } from '../../schemas/json/patterns.js';

const TIME_LIMIT_MS = 500;
const MOST_CALLS = 10_000;

let patterns = new Patterns();
let calls = 0;

/** Whether all texts match a pattern from a document. Undefined if it is malformed or runs out of time. */
export function matches(pattern: string, texts: string | readonly string[]): boolean | undefined {
  // A process that lives long must not keep every pattern that it has met.
  if (++calls % MOST_CALLS === 0) patterns = new Patterns();
  const results = withinTime(TIME_LIMIT_MS, () =>
    [texts].flat().map((text) => patterns.test(pattern, text, undefined)),
  );
  if (!results) patterns.abandon(0);
  return !results || results.value.includes(undefined) ? undefined : results.value.every(Boolean);
}
