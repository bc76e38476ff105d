import type { LiveFiles } from './live-files.js';

/** Values that are kept while the files that they were made from stay as they are. */
export class Cache<Value> {
  readonly #entries = new Map<string, { value: Value; dependencies: string[]; since: number; isInUse: boolean }>();

  constructor(private readonly files: LiveFiles) {}

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    if (entry && !this.files.hasChanged(entry.dependencies, entry.since)) {
      entry.isInUse = true;
      return entry.value;
    }
    this.#entries.delete(key);
    return undefined;
  }

  /** `since` is the files' clock from before the value was made, where a change can have come between. */
  set(key: string, value: Value, dependencies: Iterable<string>, since: number = this.files.clock): Value {
    const entry = { value, dependencies: [...dependencies], since, isInUse: true };
    for (const dependency of entry.dependencies) this.files.note(dependency);
    this.#entries.set(key, entry);
    return value;
  }

  clear(): void {
    this.#entries.clear();
  }

  /** Drops what has not been asked for since the last sweep. */
  sweep(): void {
    for (const [key, entry] of this.#entries) {
      if (!entry.isInUse) this.#entries.delete(key);
      entry.isInUse = false;
    }
  }
}
