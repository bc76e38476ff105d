/** Thrown at work that might not end soon, so that it is done again under a watchdog. */
export class OverBudget extends Error {}

const MOST_STEPS = 5000;
const LONGEST_TEXT = 200;

/** Formats whose tests do not backtrack. */
const PLAIN_FORMATS = new Set(['date', 'time', 'date-time', 'uuid', 'byte']);

/** Without groups and back-references, and with at most two open repeats, a pattern is at worst cubic. */
function isCheap(pattern: string): boolean {
  const bare = pattern.replace(/\\[^1-9k]|\[(?:\\.|[^\]\\])*\]|\{\d{1,3}\}/g, 'x');
  return !/[(\\]/.test(bare) && (bare.match(/[*+?{]/g)?.length ?? 0) <= 2;
}

/**
 * A watchdog is a thread, which costs more than checking the examples of a usual document. So checking starts without
 * one, and goes on for as long as each step is known to be short and the steps are few.
 */
export class WorkBudget {
  #steps = 0;

  step(size = 1): void {
    this.#steps += size;
    if (this.#steps > MOST_STEPS) throw new OverBudget();
  }

  pattern(source: string, text: string): void {
    this.step(10);
    if (source.length > LONGEST_TEXT || text.length > LONGEST_TEXT / 2 || !isCheap(source)) throw new OverBudget();
  }

  format(name: string): void {
    if (!PLAIN_FORMATS.has(name)) throw new OverBudget();
  }
}
