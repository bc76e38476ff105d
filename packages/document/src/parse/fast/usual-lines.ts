import type { TreeBuilder } from '../tree-builder.js';
import { plainScalar } from '../plain-scalar.js';
import { CR, DOUBLE_QUOTE, SINGLE_QUOTE, SPACE } from './codes.js';
import type { Cursor } from './cursor.js';

/** YAML allows a key of 1,024 characters. */
export const LONGEST_KEY = 1000;
const WORDS_KEPT = 1024;
/** Values that repeat, such as `string`, are short. */
const LONGEST_WORD = 12;

const KEY = /[\w$]+(?=:[ \r\n])/y;
/** Unquoted text that starts with a word and has few colons, or quoted text without escapes, and then the line break. */
const VALUE = / (?:[\w$][^\t\r\n#:]*(?::(?!\s)[^\t\r\n#:]*){0,9}(?<! )|'[^'\r\n]*'|"[^"\\\r\n]*")\r?\n/y;

/** The offset behind what a sticky pattern matches at the cursor, or -1. */
function endOf(pattern: RegExp, { text, at }: Cursor): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/**
 * Reads the forms that nine lines in ten have, `word:` and `word: text`. It does so with patterns, which run as machine
 * code long before V8 would optimize a loop. At any other form it moves nothing, and the general reader takes the line.
 */
export class UsualLines {
  /**
   * Keys and short values, by a hash of their text. V8 then looks a key up among its property names only once, and a
   * value that repeats is one string for it to keep.
   */
  readonly #words = new Array<string>(WORDS_KEPT).fill('');
  /** Where `key` last looked, and the end of what it found. A mapping's first key is asked for twice. */
  #keyStart = -1;
  #keyEnd = -1;

  constructor(
    private readonly cursor: Cursor,
    private readonly builder: TreeBuilder,
  ) {}

  /** Reads `word:`, and leaves the cursor behind the colon. With `peek`, it only tells whether one stands here. */
  key(peek: boolean): boolean {
    const start = this.cursor.at;
    if (start !== this.#keyStart) this.#keyEnd = endOf(KEY, this.cursor);
    this.#keyStart = start;
    const end = this.#keyEnd;
    if (end < 0 || end - start > LONGEST_KEY) return false;
    if (peek) return true;
    this.builder.key(this.#word(start, end), start, end);
    this.cursor.at = end + 1;
    return true;
  }

  /** Reads text that ends with its line, if the next content is no deeper than `column`. */
  value(column: number): boolean {
    const { cursor } = this;
    const { text, at, indent } = cursor;
    const nextLine = text.charCodeAt(at) === SPACE ? endOf(VALUE, cursor) : -1;
    if (nextLine < 0) return false;
    cursor.at = nextLine;
    cursor.findContent();
    if (cursor.indent > column) {
      cursor.at = at;
      cursor.indent = indent;
      return false;
    }
    const start = at + 1;
    const end = nextLine - (text.charCodeAt(nextLine - 2) === CR ? 2 : 1);
    const first = text.charCodeAt(start);
    let value: unknown;
    if (first === SINGLE_QUOTE || first === DOUBLE_QUOTE) value = text.slice(start + 1, end - 1);
    else value = plainScalar(end - start <= LONGEST_WORD ? this.#word(start, end) : text.slice(start, end));
    this.builder.scalar(value, start, end);
    return true;
  }

  #word(start: number, end: number): string {
    const { text } = this.cursor;
    const word = text.slice(start, end);
    const hash = (text.charCodeAt(start) * 61 + text.charCodeAt(end - 1) * 13 + word.length) & (WORDS_KEPT - 1);
    const known = this.#words[hash];
    return known === word ? known : (this.#words[hash] = word);
  }
}
