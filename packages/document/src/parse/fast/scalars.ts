import { closingQuote } from '../quoted-text.js';
import { COLON, CR, HASH, LF, SPACE, TAB } from './codes.js';
import { isBlank, type Cursor } from './cursor.js';

const codesOf = (characters: string): Uint8Array =>
  Uint8Array.from({ length: 128 }, (_, code) => +characters.includes(String.fromCharCode(code)));

const INDICATORS = codesOf(',[]{}#&*!|>\'"%@`');
const FLOW_INDICATORS = codesOf(',[]{}');
const NEEDS_A_FOLLOWER = codesOf('-?:');

const endsPlain = (code: number, inFlow: boolean): boolean => isBlank(code) || (inFlow && FLOW_INDICATORS[code] === 1);

export function startsPlain({ text, at, code }: Cursor, inFlow: boolean): boolean {
  if (code > 0x7e) return code !== 0xfeff;
  return (
    code > SPACE &&
    INDICATORS[code] === 0 &&
    !(NEEDS_A_FOLLOWER[code] === 1 && endsPlain(text.charCodeAt(at + 1), inFlow))
  );
}

/** Moves to the end of the unquoted text on this line, which stops before `: `, ` #` and trailing spaces. */
export function skipPlain(cursor: Cursor, inFlow: boolean): void {
  const { text } = cursor;
  let end = cursor.at;
  for (let at = end; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === SPACE || code === TAB) continue;
    if (code === LF || code === CR || (code === HASH && at > end) || (inFlow && FLOW_INDICATORS[code] === 1)) break;
    if (code === COLON && endsPlain(text.charCodeAt(at + 1), inFlow)) break;
    end = at + 1;
  }
  cursor.at = end;
}

/** One line break folds to a space, and each further one stands for itself. */
function folded(gap: string): string {
  return gap.includes('\n') ? '\n'.repeat(gap.split('\n').length - 2) || ' ' : gap;
}

export function foldLines(text: string): string {
  return text.includes('\n') ? text.replace(/[ \t\r\n]+/g, folded) : text;
}

const ESCAPES = new Map(
  [...'0abtnvfre "/\\N_LP\t'].map((letter, index) => [
    letter,
    '\0\x07\b\t\n\v\f\r\x1b "/\\\x85\xa0\u2028\u2029\t'[index],
  ]),
);

function unescaped(body: string, cursor: Cursor): string {
  return body.replace(
    /\\(?:\r?\n[ \t\r\n]*|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)|[ \t\r\n]+/gs,
    (found) => {
      if (found[0] !== '\\') return folded(found);
      if (found.includes('\n')) return folded(found) === ' ' ? '' : cursor.doubt();
      return found.length > 2
        ? String.fromCodePoint(parseInt(found.slice(2), 16))
        : (ESCAPES.get(found.charAt(1)) ?? cursor.doubt());
    },
  );
}

/**
 * Reads a scalar in single or double quotes. If a further line is indented no more than its parent, `onUnderIndented`
 * is called with the offset of the closing quote.
 */
export function readQuoted(cursor: Cursor, parentIndent: number, onUnderIndented?: (end: number) => void): string {
  const { text, at } = cursor;
  const end = closingQuote(text, at);
  if (end < 0) cursor.doubt();
  const body = text.slice(at + 1, end);
  const hasLines = body.includes('\n');
  if (hasLines && new RegExp(`\\n {0,${Math.max(parentIndent, 0)}}(?:[^ \\r\\n]|$)`).test(body)) onUnderIndented?.(end);
  const value =
    text[at] === "'"
      ? foldLines(body).replaceAll("''", "'")
      : hasLines || body.includes('\\')
        ? unescaped(body, cursor)
        : body;
  cursor.at = end + 1;
  return value;
}

function foldedBlock(lines: string[]): string {
  let value = '';
  let previous: string | undefined;
  let blanks = 0;
  for (const line of lines) {
    if (line === '') {
      blanks++;
      continue;
    }
    // A line that is indented further keeps the line breaks around it.
    const keepsBreak = previous !== undefined && (isBlank(line.charCodeAt(0)) || isBlank(previous.charCodeAt(0)));
    value += ('\n'.repeat(blanks + +keepsBreak) || (previous === undefined ? '' : ' ')) + line;
    [previous, blanks] = [line, 0];
  }
  return value;
}

/** Reads a `|` or `>` scalar, and leaves the cursor at the start of the line after it. */
export function readBlockScalar(cursor: Cursor, parentIndent: number): { value: string; start: number } {
  const { text } = cursor;
  const isFolded = text[cursor.at++] === '>';
  const strips = text[cursor.at] === '-';
  if (strips) cursor.at++;
  cursor.finishLine();
  const start = cursor.at;
  const lines: string[] = [];
  let indent = -1;
  let widestBlank = 0;
  while (cursor.at < text.length) {
    const next = text.indexOf('\n', cursor.at) + 1 || text.length + 1;
    const line = text.slice(cursor.at, next - (text[next - 2] === '\r' ? 2 : 1));
    const spaces = line.search(/[^ ]/);
    if (indent < 0 && spaces < 0) widestBlank = Math.max(widestBlank, line.length);
    else if (indent < 0) indent = spaces > parentIndent && spaces >= widestBlank ? spaces : cursor.doubt();
    else if (spaces >= 0 && spaces < indent) break;
    lines.push(indent < 0 ? '' : line.slice(indent));
    cursor.at = Math.min(next, text.length);
  }
  while (lines.at(-1) === '') lines.pop();
  if (!/\S/.test(lines.at(-1) ?? '')) cursor.doubt();
  return { value: (isFolded ? foldedBlock(lines) : lines.join('\n')) + (strips ? '' : '\n'), start };
}
