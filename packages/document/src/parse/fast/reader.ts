import { plainScalar } from '../plain-scalar.js';
import { underIndentedText, type OpenBlocks } from '../quoted-text.js';
import { underIndented, type TreeBuilder } from '../tree-builder.js';
import { ALIAS, ANCHOR, COLON, COMMA, DASH, DOUBLE_QUOTE, FOLDED, HASH, LF, LITERAL } from './codes.js';
import { OPEN_LIST, OPEN_MAP, SINGLE_QUOTE, TAB } from './codes.js';
import { Cursor, isBlank } from './cursor.js';
import { foldLines, readBlockScalar, readQuoted, skipPlain, startsPlain } from './scalars.js';
import { LONGEST_KEY, UsualLines } from './usual-lines.js';

const NAME = /[\w.-]+(?=[\s,\]}]|$)/y;

/** Each method reads one construct. Those for block constructs leave the cursor at the content of the next line. */
class Reader {
  readonly #blocks: OpenBlocks = { mappings: [], lists: [] };
  readonly #usual: UsualLines;

  constructor(
    private readonly cursor: Cursor,
    private readonly builder: TreeBuilder,
  ) {
    this.#usual = new UsualLines(cursor, builder);
  }

  document(): void {
    const { cursor } = this;
    cursor.findContent();
    cursor.skipMarker('---');
    if (cursor.indent < 0) cursor.doubt();
    this.#block(cursor.indent, -1, undefined);
    cursor.skipMarker('...');
    if (cursor.at < cursor.text.length) cursor.doubt();
  }

  /** A node that starts a line, or follows a dash, in this column. */
  #block(column: number, parentIndent: number, anchor: string | undefined): void {
    const { cursor } = this;
    const start = cursor.at;
    if (this.#usual.key(true)) return this.#mapping(column, start, anchor);
    if (cursor.isAtIndicator(DASH)) return this.#sequence(column, anchor);
    if (this.#key(false, true)) return this.#mapping(column, start, anchor);
    if (parentIndent < 0 && cursor.code !== OPEN_MAP && cursor.code !== OPEN_LIST) cursor.doubt();
    this.#inline(parentIndent, anchor);
  }

  #mapping(column: number, start: number, anchor: string | undefined): void {
    const { cursor, builder } = this;
    cursor.at = start;
    builder.open('object', start, anchor);
    this.#blocks.mappings.push(column);
    do {
      if (!this.#usual.key(false) && !this.#key(false, false)) cursor.doubt();
      if (!this.#usual.value(column)) this.#value(column, true);
    } while (cursor.indent === column);
    if (cursor.indent > column) cursor.doubt();
    this.#blocks.mappings.pop();
    builder.close();
  }

  #sequence(column: number, anchor: string | undefined): void {
    const { cursor, builder } = this;
    builder.open('array', cursor.at, anchor);
    this.#blocks.lists.push(column);
    do {
      const dash = cursor.at++;
      if (cursor.isAtLineEnd()) this.#value(column, false);
      else if (cursor.text.slice(dash, cursor.at).includes('\t')) cursor.doubt();
      else if (cursor.code === ANCHOR && !this.#isAtKey()) this.#value(column, false);
      else this.#block(column + cursor.at - dash, column, undefined);
    } while (cursor.indent === column && cursor.isAtIndicator(DASH));
    if (cursor.indent > column) cursor.doubt();
    this.#blocks.lists.pop();
    builder.close();
  }

  /** What follows `key:` or a dash. A mapping's sequence may stand in the mapping's own column. */
  #value(column: number, inMapping: boolean): void {
    const { cursor } = this;
    let anchor: string | undefined;
    if (cursor.code === LF) cursor.at++;
    else {
      cursor.skipSpaces();
      anchor = this.#anchor();
      if (!cursor.isAtLineEnd()) return this.#inline(column, anchor);
      cursor.finishLine();
    }
    const comments = cursor.findContent();
    if (cursor.indent > column) this.#blockBelow(column, anchor, comments < Infinity);
    else if (inMapping && cursor.indent === column && cursor.isAtIndicator(DASH)) this.#sequence(column, anchor);
    else this.builder.scalar(null, -1, -1, anchor);
  }

  /** The reference reader lets a comment above a scalar or a flow collection shift what indentation it expects. */
  #blockBelow(column: number, anchor: string | undefined, afterComment: boolean): void {
    const { cursor } = this;
    if (afterComment && !cursor.isAtIndicator(DASH) && !this.#isAtKey()) cursor.doubt();
    this.#block(cursor.indent, column, anchor);
  }

  #isAtKey(): boolean {
    const { at } = this.cursor;
    const found = this.#key(false, true);
    this.cursor.at = at;
    return found;
  }

  /** Reads `key:` if one stands here. With `peek`, the builder does not hear of it. */
  #key(inFlow: boolean, peek: boolean): boolean {
    const { cursor } = this;
    const { at: entry, text } = cursor;
    const anchor = this.#anchor();
    const { at: start, code } = cursor;
    const isQuoted = code === SINGLE_QUOTE || code === DOUBLE_QUOTE;
    const isAlias = code === ALIAS && anchor === undefined;
    let name: string | undefined;
    if (isQuoted) name = readQuoted(cursor, -1);
    else if (isAlias) name = this.#name();
    else if (startsPlain(cursor, inFlow)) skipPlain(cursor, inFlow);
    const end = cursor.at;
    cursor.skipSpaces();
    if (end === start || !(inFlow && !isAlias ? cursor.code === COLON : cursor.isAtIndicator(COLON))) {
      cursor.at = entry;
      return false;
    }
    if (cursor.at++ - entry > LONGEST_KEY || (isQuoted && text.slice(start, end).includes('\n'))) cursor.doubt();
    if (peek) return true;
    name ??= text.slice(start, end);
    if (isAlias) this.builder.aliasKey(name, start, end);
    else this.builder.key(name, start, end);
    if (anchor !== undefined) this.builder.anchorKey(anchor, isQuoted ? name : plainScalar(name));
    return true;
  }

  /** A value that is not a block collection. */
  #inline(parentIndent: number, anchor: string | undefined): void {
    const { cursor, builder } = this;
    if (cursor.code === LITERAL || cursor.code === FOLDED) {
      const { value, start } = readBlockScalar(cursor, parentIndent);
      builder.scalar(value, start, cursor.at, anchor);
      cursor.findContent();
    } else if (startsPlain(cursor, false)) this.#plainLines(parentIndent, anchor);
    else {
      this.#flowNode(parentIndent, anchor);
      cursor.nextLine();
    }
  }

  #plainLines(parentIndent: number, anchor: string | undefined): void {
    const { cursor } = this;
    const start = cursor.at;
    for (let lines = 1; ; lines++) {
      skipPlain(cursor, false);
      const end = cursor.at;
      const hasComment = cursor.isAtLineEnd() && cursor.code === HASH;
      if (cursor.nextLine() === Infinity && !hasComment && cursor.indent > parentIndent) continue;
      const text = cursor.text.slice(start, end);
      return this.builder.scalar(lines > 1 ? foldLines(text) : plainScalar(text), start, end, anchor);
    }
  }

  #flowNode(parentIndent: number, anchor: string | undefined): void {
    const { cursor, builder } = this;
    const { at: start, code } = cursor;
    if (code === OPEN_LIST || code === OPEN_MAP) this.#flowCollection(parentIndent, anchor);
    else if (code === SINGLE_QUOTE || code === DOUBLE_QUOTE)
      builder.scalar(readQuoted(cursor, parentIndent, this.#warnOfText), start, cursor.at, anchor);
    else if (code === ALIAS && anchor === undefined) builder.alias(this.#name(), start, cursor.at);
    else {
      if (!startsPlain(cursor, true)) cursor.doubt();
      skipPlain(cursor, true);
      builder.scalar(plainScalar(cursor.text.slice(start, cursor.at)), start, cursor.at, anchor);
    }
  }

  readonly #warnOfText = (end: number): void => {
    const { cursor } = this;
    const { mappings, lists } = this.#blocks;
    // Outside any block, text may continue at the margin.
    if (mappings.length + lists.length === 0) cursor.doubt();
    this.builder.warn(underIndentedText(cursor.text, cursor.at, end, this.#blocks) ?? cursor.doubt());
  };

  #flowCollection(parentIndent: number, anchor: string | undefined): void {
    const { cursor, builder } = this;
    const isMap = cursor.code === OPEN_MAP;
    // In ASCII, each closing bracket comes two after its opening one.
    const closer = cursor.code + 2;
    const skipSpace = (): void => {
      if (!cursor.isAtLineEnd()) return;
      const comments = cursor.nextLine();
      if (cursor.indent < 0 || comments <= Math.max(parentIndent, 0)) cursor.doubt();
      if (cursor.indent > parentIndent) return;
      if (cursor.code !== closer) cursor.doubt();
      builder.warn(underIndented(cursor.text, cursor.at));
    };
    builder.open(isMap ? 'object' : 'array', cursor.at++, anchor);
    for (skipSpace(); cursor.code !== closer; skipSpace()) {
      if (isMap && !this.#key(true, false)) cursor.doubt();
      skipSpace();
      this.#flowNode(parentIndent, this.#anchor());
      skipSpace();
      if (cursor.code === COMMA) cursor.at++;
      else if (cursor.code !== closer) cursor.doubt();
    }
    cursor.at++;
    builder.close();
  }

  #anchor(): string | undefined {
    const { cursor } = this;
    if (cursor.code !== ANCHOR) return undefined;
    const name = this.#name();
    const after: number = cursor.code;
    if (!isBlank(after) || after === TAB) cursor.doubt();
    cursor.skipSpaces();
    return name;
  }

  #name(): string {
    const { cursor } = this;
    NAME.lastIndex = cursor.at + 1;
    const name = NAME.exec(cursor.text)?.[0] ?? cursor.doubt();
    cursor.at = NAME.lastIndex;
    return name;
  }
}

/**
 * Reads the YAML that people and generators usually write, in one pass and straight into the builder. At anything
 * else, errors included, it throws a `Doubt`. Property tests hold it equal to the reference reader.
 */
export function readFast(text: string, builder: TreeBuilder): void {
  const cursor = new Cursor(text);
  // `includes` is twenty times as quick as the pattern, and most files have no CR at all.
  const loneReturn = text.includes('\r') ? text.search(/\r(?!\n)/) : -1;
  if (loneReturn >= 0) Object.assign(cursor, { at: loneReturn }).doubt();
  new Reader(cursor, builder).document();
}
