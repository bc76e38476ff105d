import { Unfinished, WorkBudget } from '../../validation/work-budget.js';
import { Patterns } from '../patterns.js';

/** Whether all texts match a pattern from a document. Undefined if it is malformed, or takes too much work. */
export type Matcher = (pattern: string, texts: string | readonly string[]) => boolean | undefined;

/** A matcher does not run a pattern again that has run away. So each comparison has its own. */
export function createMatcher(): Matcher {
  const patterns = new Patterns(new WorkBudget());
  return (pattern, texts) => {
    if (patterns.budget.isSpent) return undefined;
    patterns.budget.startValue();
    try {
      const results = [texts].flat().map((text) => patterns.test(pattern, text, undefined));
      return results.includes(undefined) ? undefined : results.every(Boolean);
    } catch (error) {
      if (error instanceof Unfinished) return undefined;
      throw error;
    }
  };
}
