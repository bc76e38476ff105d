/** How many documents the workers stay ahead of the main thread, so that it seldom has to wait for one. */
const LEAD = 16;

/** Which documents of a run are taken, in memory that its threads share. */
export class Claims {
  /** A cell for each document, and then one for the index that the main thread has come to. */
  readonly #cells: Int32Array;
  readonly #count: number;

  constructor(readonly buffer: SharedArrayBuffer) {
    this.#cells = new Int32Array(buffer);
    this.#count = this.#cells.length - 1;
  }

  static for(documents: number): Claims {
    return new Claims(new SharedArrayBuffer((documents + 1) * Int32Array.BYTES_PER_ELEMENT));
  }

  /** For the main thread. False if a worker has the document. */
  takeInTurn(index: number): boolean {
    Atomics.store(this.#cells, this.#count, index);
    return this.#take(index);
  }

  /** For a worker: takes one free document after the other. */
  *takeAhead(): Generator<number> {
    const ahead = (index: number): number => Math.max(index, Atomics.load(this.#cells, this.#count) + LEAD);
    for (let index = ahead(0); index < this.#count; index = ahead(index + 1)) if (this.#take(index)) yield index;
  }

  #take(index: number): boolean {
    return Atomics.exchange(this.#cells, index, 1) === 0;
  }
}
