import type { TreeBuilder } from '../tree-builder.js';
import { plainScalar } from '../plain-scalar.js';
import { COLON, CR, HASH, LF, SPACE, type Cursor } from './cursor.js';

const IS_WORD = Uint8Array.from({ length: 128 }, (_, code) => +/[\w$]/.test(String.fromCharCode(code)));

/** YAML allows a key of 1,024 characters. */
export const LONGEST_KEY = 1000;
const KEYS_KEPT = 1024;

/**
 * Reads the forms that nine lines in ten have, `word:` and `word: text`, in two tight loops. That takes a seventh off
 * the time to read a file. At any other form it moves nothing, and the general reader takes the line.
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
    let end = start;
    let hash = 0;
    let code = 0;
    while (end < text.length && (code = text.charCodeAt(end)) < 128 && IS_WORD[code] === 1) {
      hash = (hash * 31 + code) & (KEYS_KEPT - 1);
      end++;
    }
    if (code !== COLON || end === start || end - start > LONGEST_KEY || end + 1 >= text.length) return false;
    const after = text.charCodeAt(end + 1);
    if (after !== SPACE && after !== LF && after !== CR) return false;
    if (peek) return true;
    let name = this.#keys[hash] as string;
    let same = name.length === end - start ? 0 : -1;
    while (same >= 0 && same < name.length)
      same = name.charCodeAt(same) === text.charCodeAt(start + same) ? same + 1 : -1;
    if (same < 0) this.#keys[hash] = name = text.slice(start, end);
    this.builder.key(name, start, end);
    this.cursor.at = end + 1;
    return true;
  }

  /** Reads unquoted text that ends with its line, if a word starts the next line no deeper than `column`. */
  value(column: number): boolean {
    const { cursor } = this;
    const { text } = cursor;
    const start = cursor.at + 1;
    const lineEnd = text.indexOf('\n', cursor.at);
    if (lineEnd <= start || text.charCodeAt(cursor.at) !== SPACE) return false;
    const first = text.charCodeAt(start);
    if (first >= 128 || IS_WORD[first] !== 1) return false;
    const end = text.charCodeAt(lineEnd - 1) === CR ? lineEnd - 1 : lineEnd;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code < SPACE || code === HASH || (code === COLON && text.charCodeAt(at + 1) <= SPACE)) return false;
    }
    let next = lineEnd + 1;
    while (next < text.length && text.charCodeAt(next) === SPACE) next++;
    const indent = next - lineEnd - 1;
    if (next === text.length || indent > column || text.charCodeAt(end - 1) === SPACE) return false;
    const following = text.charCodeAt(next);
    if (following >= 128 || IS_WORD[following] !== 1) return false;
    this.builder.scalar(plainScalar(text.slice(start, end)), start, end);
    cursor.at = next;
    cursor.indent = indent;
    return true;
  }
}
