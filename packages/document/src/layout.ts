import type { Origin } from './origin.js';
import type { Key } from './values.js';

/** Offsets into a file's text. `start` is -1 for text that is absent, such as the key of an array item. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface EntrySpans {
  readonly key: Span;
  readonly value: Span;
}

const [KEY_START, KEY_END, VALUE_START, VALUE_END, PREVIOUS, ROW_WIDTH] = [0, 1, 2, 3, 4, 5];

/**
 * The offsets of all entries of a file, as rows of one flat table. The rows of a container are chained backwards.
 * Filling the table costs next to nothing; it is searched only for findings.
 */
export class Layout {
  #cells = new Int32Array(ROW_WIDTH * 256);
  readonly #keys: Key[] = [];
  readonly #rowsByKey = new Map<number, Map<string, number>>();

  /** Adds a row after `previous` and returns its number. */
  add(previous: number, key: Key, keyStart: number, keyEnd: number, valueStart: number, valueEnd: number): number {
    const row = this.#keys.push(key) - 1;
    const at = row * ROW_WIDTH;
    if (at === this.#cells.length) {
      const grown = new Int32Array(at * 2);
      grown.set(this.#cells);
      this.#cells = grown;
    }
    const cells = this.#cells;
    cells[at + KEY_START] = keyStart;
    cells[at + KEY_END] = keyEnd;
    cells[at + VALUE_START] = valueStart;
    cells[at + VALUE_END] = valueEnd;
    cells[at + PREVIOUS] = previous;
    return row;
  }

  /** The entry's offsets. Of duplicate keys the last counts, as it does in the data. */
  entry(holder: Origin, key: Key): EntrySpans | undefined {
    let rows = this.#rowsByKey.get(holder.lastRow);
    if (!rows) {
      rows = new Map(this.#rows(holder).map((row) => [String(this.#keys[row]), row]));
      if (rows.size > 16) this.#rowsByKey.set(holder.lastRow, rows);
    }
    const row = rows.get(String(key));
    return row === undefined ? undefined : this.#spans(row);
  }

  /** A container's keys in the order of the text, which objects do not keep for keys such as `200`. */
  keys(holder: Origin): Key[] {
    return this.#rows(holder).map((row) => this.#keys[row] as Key);
  }

  /** The offsets of every entry of the file, in the order of the text. */
  *entries(): Generator<EntrySpans> {
    for (let row = 0; row < this.#keys.length; row++) yield this.#spans(row);
  }

  #rows(holder: Origin): number[] {
    const rows: number[] = [];
    for (let row = holder.lastRow; row >= 0; row = this.#cell(row, PREVIOUS)) rows.push(row);
    return rows.reverse();
  }

  #spans(row: number): EntrySpans {
    return {
      key: { start: this.#cell(row, KEY_START), end: this.#cell(row, KEY_END) },
      value: { start: this.#cell(row, VALUE_START), end: this.#cell(row, VALUE_END) },
    };
  }

  #cell(row: number, column: number): number {
    return this.#cells[row * ROW_WIDTH + column] as number;
  }
}
