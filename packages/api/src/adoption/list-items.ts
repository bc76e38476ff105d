import { entryOf, isContainer, parseContent, syntaxOf } from '@asynclint/document';
import type { Finding } from '@asynclint/engine';
import { sha256 } from '@asynclint/reporter';

const DIGEST_LENGTH = 12;

/** Tells list items apart by what they hold, since an index changes whenever an item is added above. */
export class ListItems {
  #source: string | undefined;
  #data: unknown;
  readonly #digests = new WeakMap<object, string>();

  constructor(private readonly textOf: (source: string) => string | undefined) {}

  /** A digest of the outermost list item that a finding lies in, if there is one. */
  async around({ source, path }: Finding): Promise<string | undefined> {
    if (!path.some((key) => /^\d+$/.test(key))) return undefined;
    // Findings come file by file.
    if (source !== this.#source) {
      const file = await parseContent(source, this.textOf(source) ?? '', syntaxOf(source) ?? 'yaml');
      [this.#source, this.#data] = [source, file.data];
    }
    let value = this.#data;
    for (const key of path) {
      if (Array.isArray(value)) return this.#digest(entryOf(value, key));
      value = entryOf(value, key);
    }
    return undefined;
  }

  /** Each container is digested once, however many aliases lead to it. */
  #digest(value: unknown): string {
    if (!isContainer(value)) return sha256(`${typeof value} ${String(value)}`, 'hex').slice(0, DIGEST_LENGTH);
    let digest = this.#digests.get(value);
    if (digest === undefined) {
      this.#digests.set(value, '');
      const entries = Object.entries(value).map(([key, each]) => [
        key,
        isContainer(each) ? [this.#digest(each)] : each,
      ]);
      this.#digests.set(value, (digest = this.#digest(JSON.stringify(entries))));
    }
    return digest;
  }
}
