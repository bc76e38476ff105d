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

/** Where the next line starts, or 0 if none does. */
function afterBreak(text: string, offset: number): number {
  LINE_BREAK.lastIndex = offset;
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex : 0;
}

/** Turns offsets into lines and columns. Lines end at LF, CRLF or CR. The text is read only as far as is asked for. */
export class Lines {
  readonly #starts: number[] = [0];
  readonly #hasReturns: boolean;
  #isComplete = false;
  #lastAsked = 0;

  constructor(private readonly text: string) {
    this.#hasReturns = text.includes('\r');
  }

  get count(): number {
    this.#startOf(Infinity);
    return this.#starts.length;
  }

  /** The line that an offset lies on. */
  lineOf(offset: number): number {
    const starts = this.#starts;
    const last = this.#lastAsked;
    // A finding and its edits ask about the same line a dozen times.
    if ((starts[last] as number) <= offset && offset < (starts[last + 1] ?? 0)) return last;
    this.#readPast(offset, 0);
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return (this.#lastAsked = low);
  }

  position(offset: number): Position {
    const line = this.lineOf(offset);
    return { line, character: offset - (this.#starts[line] as number) };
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

  #startOf(line: number): number | undefined {
    if (line >= this.#starts.length) this.#readPast(-1, line);
    return this.#starts[line];
  }

  /** Reads on until a line starts after the offset, and the start of `line` is known. */
  #readPast(offset: number, line: number): void {
    const starts = this.#starts;
    let start = starts[starts.length - 1] as number;
    while (!this.#isComplete && (start <= offset || starts.length <= line)) {
      start = this.#hasReturns ? afterBreak(this.text, start) : this.text.indexOf('\n', start) + 1;
      if (start > 0) starts.push(start);
      else this.#isComplete = true;
    }
  }
}
