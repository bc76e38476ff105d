import type { TreeBuilder } from '../tree-builder.js';
import { plainScalar } from '../plain-scalar.js';
import { CR, DOUBLE_QUOTE, SINGLE_QUOTE } from './codes.js';
import type { Cursor } from './cursor.js';

/** YAML allows a key of 1,024 characters. */
export const LONGEST_KEY = 1000;
const KEYS_KEPT = 1024;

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
  /** By a hash of their text. V8 then looks each one up among its property names only once. */
  readonly #keys = new Array<string>(KEYS_KEPT).fill('');

  constructor(
    private readonly cursor: Cursor,
    private readonly builder: TreeBuilder,
  ) {}

  /** Reads `word:`, and leaves the cursor behind the colon. With `peek`, it only tells whether one stands here. */
  key(peek: boolean): boolean {
    const { text, at: start } = this.cursor;
    const end = endOf(KEY, this.cursor);
    if (end < 0 || end - start > LONGEST_KEY) return false;
    if (peek) return true;
    const name = text.slice(start, end);
    const hash = (text.charCodeAt(start) * 61 + text.charCodeAt(end - 1) * 13 + name.length) & (KEYS_KEPT - 1);
    if (this.#keys[hash] !== name) this.#keys[hash] = name;
    this.builder.key(this.#keys[hash], start, end);
    this.cursor.at = end + 1;
    return true;
  }

  /** Reads text that ends with its line, if the next content is no deeper than `column`. */
  value(column: number): boolean {
    const { cursor } = this;
    const { text, at, indent } = cursor;
    const nextLine = endOf(VALUE, cursor);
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
    const isQuoted = first === SINGLE_QUOTE || first === DOUBLE_QUOTE;
    this.builder.scalar(isQuoted ? text.slice(start + 1, end - 1) : plainScalar(text.slice(start, end)), start, end);
    return true;
  }
}
