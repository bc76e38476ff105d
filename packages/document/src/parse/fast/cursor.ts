import { SyntaxFault } from '../tree-builder.js';
import { CR, HASH, LF, SPACE, TAB } from './codes.js';

/** What the fast reader throws at anything that it is not sure of. The reference reader then decides. */
export class Doubt extends SyntaxFault {}

/** A space, a tab, a line break, or the NaN that is read past the end of the text. */
export const isBlank = (code: number): boolean =>
  code === SPACE || code === LF || code === CR || code === TAB || code !== code;

/** A place in YAML text, which can move over white space and comments. */
export class Cursor {
  at = 0;
  /** After `nextLine`, the indentation of that line, or -1 at the end of the document. */
  indent = 0;

  constructor(readonly text: string) {}

  get code(): number {
    return this.text.charCodeAt(this.at);
  }

  doubt(): never {
    const message =
      this.code === TAB
        ? 'A tab indents this line, and YAML allows only spaces. Replace it with spaces.'
        : 'The YAML here is invalid, or of a rare form that is not read in a file of this size. Check its indentation and quotes.';
    throw new Doubt(message, { start: this.at, end: this.at + 1 });
  }

  /** Whether this character stands here with white space after it, as `-` and `:` do. */
  isAtIndicator(code: number): boolean {
    return this.code === code && isBlank(this.text.charCodeAt(this.at + 1));
  }

  skipSpaces(): void {
    for (let { code } = this; code === SPACE || code === TAB;) code = this.text.charCodeAt(++this.at);
  }

  /** Skips spaces, and tells whether only a comment is left on the line. */
  isAtLineEnd(): boolean {
    this.skipSpaces();
    const { code } = this;
    return isBlank(code) || (code === HASH && isBlank(this.text.charCodeAt(this.at - 1)));
  }

  /** Moves to the start of the next line. Nothing but a comment may be left on this one. */
  finishLine(): void {
    if (!this.isAtLineEnd()) this.doubt();
    this.at = this.code === LF ? this.at + 1 : this.text.indexOf('\n', this.at) + 1 || this.text.length;
  }

  /** From the start of a line, moves to the first content. Returns the least indentation of the comments on the way. */
  findContent(): number {
    const { text } = this;
    for (let least = Infinity; ;) {
      const start = this.at;
      let at = start;
      // One read past the end would have V8 compile this without its quick way to read a character.
      while (at < text.length && text.charCodeAt(at) === SPACE) at++;
      const code = at < text.length ? text.charCodeAt(at) : 0;
      this.at = at;
      if (code === TAB) this.doubt();
      if (code !== LF && code !== CR && code !== HASH) {
        this.indent = at >= text.length || (at === start && this.#isAtMarker()) ? -1 : at - start;
        return least;
      }
      if (code === HASH) least = Math.min(least, at - start);
      this.at = text.indexOf('\n', at) + 1 || text.length;
    }
  }

  nextLine(): number {
    this.finishLine();
    return this.findContent();
  }

  /** Steps over `---` or `...` if the document ends at one. */
  skipMarker(marker: string): void {
    if (this.indent >= 0 || !this.text.startsWith(marker, this.at)) return;
    this.at += marker.length;
    this.nextLine();
  }

  #isAtMarker(): boolean {
    const { text, at } = this;
    return (text.startsWith('---', at) || text.startsWith('...', at)) && isBlank(text.charCodeAt(at + 3));
  }
}
