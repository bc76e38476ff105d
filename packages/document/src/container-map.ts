import { originOf } from './origin.js';
import type { SourceFile } from './source-file.js';

/**
 * A map whose keys are mostly the objects and lists of one file, in any view. It finds those by their number in the
 * file, so a walk reads it nearly in order. A `Map` would hash each of them, and miss the processor's cache each time.
 * A large document gains about 1% and 2 MB.
 */
export class ContainerMap<Value> {
  readonly #file: SourceFile | undefined;
  /** A key and its value for each container of the file. Of several copies of one, the first to be set is here. */
  readonly #pairs: unknown[];
  readonly #others = new Map<unknown, Value>();

  /** `sample` is any container of that file. */
  constructor(sample: unknown) {
    this.#file = originOf(sample)?.file;
    this.#pairs = new Array<unknown>(2 * (this.#file?.containerCount ?? 0));
  }

  get(key: unknown): Value | undefined {
    const at = this.#indexOf(key);
    if (at < 0) return this.#others.get(key);
    const known = this.#pairs[at];
    return known === key || known === undefined ? (this.#pairs[at + 1] as Value | undefined) : this.#others.get(key);
  }

  set(key: unknown, value: Value): void {
    const at = this.#indexOf(key);
    if (at >= 0 && (this.#pairs[at] ??= key) === key) this.#pairs[at + 1] = value;
    else this.#others.set(key, value);
  }

  #indexOf(key: unknown): number {
    const origin = originOf(key);
    return origin !== undefined && origin.file === this.#file ? 2 * origin.number : -1;
  }
}
