import { withinTime } from '@asynclint/engine';
import { Patterns } from '../patterns.js';

const TIME_LIMIT_MS = 500;

/** Whether all texts match a pattern from a document. Undefined if it is malformed or runs out of time. */
export type Matcher = (pattern: string, texts: string | readonly string[]) => boolean | undefined;

/** A matcher does not run a pattern again that has run out of time. So each comparison has its own. */
export function createMatcher(): Matcher {
  const patterns = new Patterns();
  return (pattern, texts) => {
    const results = withinTime(TIME_LIMIT_MS, () =>
      [texts].flat().map((text) => patterns.test(pattern, text, undefined)),
    );
    if (!results) patterns.abandon(0);
    return !results || results.value.includes(undefined) ? undefined : results.value.every(Boolean);
  };
}
