import { follow, isBroken, isReference } from '@asynclint/document';
import { UNKNOWN, type Verdict } from './verdict.js';

/** Keeps within the call stack. References can nest schemas and data without limit. */
const DEEPEST = 600;

/** Whether example data stands for something that is not at hand: itself, or a file on the network. */
function isOutOfReach(value: unknown): boolean {
  return isReference(value) && (isBroken(value) || follow(value) !== value || /^https?:/i.test(value.$ref));
}

/** Judges each pair of a schema and a value once, which keeps the work linear where either is a shared graph. */
export abstract class Judge<Schema extends object> {
  readonly #verdicts = new Map<Schema, Map<unknown, Verdict>>();
  #depth = 0;

  protected abstract decide(schema: Schema, value: unknown): Verdict;

  protected once(schema: Schema, value: unknown): Verdict {
    let byValue = this.#verdicts.get(schema);
    if (!byValue) this.#verdicts.set(schema, (byValue = new Map()));
    let verdict = byValue.get(value);
    if (verdict) return verdict;
    if (this.#depth >= DEEPEST || isOutOfReach(value)) return UNKNOWN;
    // A schema that comes back to itself on the same value, as in a loop of `allOf`, decides nothing more.
    byValue.set(value, UNKNOWN);
    this.#depth++;
    verdict = this.decide(schema, value);
    this.#depth--;
    byValue.set(value, verdict);
    return verdict;
  }
}
