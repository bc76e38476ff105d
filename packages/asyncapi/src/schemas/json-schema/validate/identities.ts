import { entryOf, isContainer } from '@asynclint/document';

const DEEPEST = 1000;

/** Numbers values so that equal ones share a number. Comparing them entry by entry is exponential on a graph. */
export class Identities {
  readonly #byValue = new Map<unknown, number>();
  readonly #byContent = new Map<string, number>();

  of(value: unknown, depth = 0): number {
    let identity = this.#byValue.get(value);
    if (identity !== undefined) return identity;
    if (isContainer(value) && depth < DEEPEST) {
      const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value).sort();
      const entries = keys.map((key) => `${this.of(key)}:${this.of(entryOf(value, key), depth + 1)}`);
      const content = `${Array.isArray(value) ? '[' : '{'}${entries.join()}`;
      identity = this.#byContent.get(content) ?? this.#byValue.size;
      this.#byContent.set(content, identity);
    }
    identity ??= this.#byValue.size;
    this.#byValue.set(value, identity);
    return identity;
  }
}
