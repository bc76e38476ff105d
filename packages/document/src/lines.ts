import type { Span } from './layout.js';

/** Both numbers count from 0, and `character` counts UTF-16 code units. */
export interface Position {
  line: number;
  character: number;
}

/** `end` is exclusive. */
export interface Range {
  start: Position;
  end: Position;
}

const LINE_BREAK = /\r\n?|\n/g;

/** Turns offsets into lines and columns. Lines end at LF, CRLF or CR. The text is read only as far as is asked for. */
export class Lines {
  readonly #starts: number[] = [0];
  readonly #hasReturns: boolean;
  #isComplete = false;

  constructor(private readonly text: string) {
    this.#hasReturns = text.includes('\r');
  }

  get count(): number {
    this.#startOf(Infinity);
    return this.#starts.length;
  }

  position(offset: number): Position {
    while (!this.#isComplete && this.#lastStart <= offset) this.#readLine();
    let low = 0;
    for (let high = this.#starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, character: offset - (this.#starts[low] as number) };
  }

  offset({ line, character }: Position): number {
    return (this.#startOf(line) ?? this.text.length) + character;
  }

  /** A line without its line break. */
  span(line: number): Span {
    const start = this.#startOf(line) ?? this.text.length;
    const next = this.#startOf(line + 1);
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (this.text.startsWith('\r\n', next - 2) && next - 2 >= start ? 2 : 1) };
  }

  /** The part of a span that lies on its first line. */
  range({ start, end }: Span): Range {
    const first = this.position(start);
    const length = Math.max(0, Math.min(end, this.span(first.line).end) - start);
    return { start: first, end: { line: first.line, character: first.character + length } };
  }

  get #lastStart(): number {
    return this.#starts[this.#starts.length - 1] as number;
  }

  #startOf(line: number): number | undefined {
    while (!this.#isComplete && this.#starts.length <= line) this.#readLine();
    return this.#starts[line];
  }

  #readLine(): void {
    const next = this.#startAfter(this.#lastStart);
    if (next > 0) this.#starts.push(next);
    else this.#isComplete = true;
  }

  /** Where the next line starts, or 0 if none does. */
  #startAfter(offset: number): number {
    if (!this.#hasReturns) return this.text.indexOf('\n', offset) + 1;
    LINE_BREAK.lastIndex = offset;
    return LINE_BREAK.test(this.text) ? LINE_BREAK.lastIndex : 0;
  }
}
