import { addTo } from '../collections.js';
import type { Origin, SourceFile } from '../source-file.js';
import { namesIn } from './identifiers.js';

/** The schemas with an `$id` in all the files that a document has loaded so far. */
export class LoadedSchemas {
  readonly #byName = new Map<string, Origin[]>();
  /** How many schemas each name had when it was first asked for. */
  readonly #answered = new Map<string, number>();
  readonly #unread: Iterator<SourceFile>;
  #read = 0;

  constructor(private readonly files: ReadonlyMap<string, SourceFile>) {
    this.#unread = files.values();
  }

  named(name: string): readonly Origin[] {
    this.#catchUp();
    const found = this.#byName.get(name) ?? [];
    if (!this.#answered.has(name)) this.#answered.set(name, found.length);
    return found;
  }

  /** Whether a file that was loaded later changes an answer given since the last call. */
  takeOutdated(): boolean {
    if (this.#answered.size === 0) return false;
    this.#catchUp();
    const isOutdated = [...this.#answered].some(([name, count]) => (this.#byName.get(name)?.length ?? 0) > count);
    this.#answered.clear();
    return isOutdated;
  }

  /** An iterator of a map also gives what is added later, as long as it has not been run to its end. */
  #catchUp(): void {
    for (; this.#read < this.files.size; this.#read++) {
      const file = this.#unread.next().value as SourceFile;
      if (file.identified.length === 0) continue;
      for (const [name, origins] of namesIn(file)) for (const origin of origins) addTo(this.#byName, name, origin);
    }
  }
}
