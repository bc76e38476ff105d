import { printValue } from '@asynclint/document';
import type { WorkBudget } from '../validation/work-budget.js';
import type { Mismatch } from '../validation/mismatch.js';

/** With the `u` flag where the pattern allows it: `\p{L}` needs it, and `\-` is an error under it. */
function compile(source: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(source, flags);
    } catch {
      continue;
    }
  }
  return undefined;
}

/** Runs the patterns of schemas, and knows which one was running if the work is stopped from outside. */
export class Patterns {
  readonly #compiled = new Map<string, RegExp | undefined>();
  #running: { source: string; text: string; cause: Mismatch['cause']; since: number } | undefined;

  /** `budget` is given while no watchdog runs. */
  constructor(readonly budget?: WorkBudget) {}

  /** Undefined if the pattern is no regular expression, or has run away before. */
  test(source: string, text: string, cause: Mismatch['cause']): boolean | undefined {
    this.budget?.pattern(source, text);
    if (!this.#compiled.has(source)) this.#compiled.set(source, compile(source));
    this.#running = { source, text, cause, since: performance.now() };
    const matches = this.#compiled.get(source)?.test(text);
    this.#running = undefined;
    return matches;
  }

  /** If a pattern has been running for this long, says so and never runs it again. */
  abandon(milliseconds: number): Omit<Mismatch, 'subject'> | undefined {
    const running = this.#running;
    this.#running = undefined;
    if (!running || performance.now() - running.since < milliseconds) return undefined;
    const { source, text, cause } = running;
    this.#compiled.set(source, undefined);
    const problem = `could not be checked: the pattern ${printValue(source, 40)} backtracks without end on ${printValue(text, 20)}`;
    return {
      path: [],
      kind: 'runaway',
      cause,
      message: `${problem}. Rewrite it without nested or overlapping repeats.`,
    };
  }
}
