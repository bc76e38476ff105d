import { encode } from '../files/encoding.js';
import type { Span } from '../layout.js';
import type { Fault, SourceFile } from '../source-file.js';

/** Encodings in which the second byte of a character may be that of a backslash or a bracket, with their byte pairs. */
const DOUBLE_BYTE = [
  { name: 'shift_jis', pair: /[\x81-\x9f\xe0-\xfc][^]/g },
  { name: 'gbk', pair: /[\x81-\xfe][^]/g },
  { name: 'big5', pair: /[\x81-\xfe][^]/g },
];

/** More than an accented letter inside a word, which may pass for the first byte of a pair by chance. */
const NOT_WESTERN = /[\x80-\xbf]|(?<![A-Za-z])[\xc0-\xff]/;

function isValidIn(encoding: string, bytes: Buffer): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The offset of the first pair in a part of the bytes whose second byte was taken for syntax. */
function firstMisread(part: string, pair: RegExp, errorAt: number): number | undefined {
  // A bracket is harmless in quotes, and outside a flow collection.
  const bare = part.replace(/"[^"]*"|'[^']*'/g, (quoted) => ' '.repeat(quoted.length));
  const flowStart = bare.replace(pair, '  ').search(/[[{]/);
  for (const { index } of part.matchAll(pair)) {
    if (part[index + 1] === '\\') return index;
    const isInFlow = (flowStart >= 0 && flowStart < index) || index + 1 === errorAt;
    if (isInFlow && /[[\]{}]/.test(bare.charAt(index + 1))) return index;
  }
  return undefined;
}

/** The character behind a syntax error in a file of a double-byte encoding, which was read byte by byte. */
export function misreadByte(file: SourceFile, error: Span): Pick<Fault, 'message' | 'span'> | undefined {
  const { text, encoding, lines } = file;
  if (encoding !== 'windows-1252' && encoding !== 'latin1') return undefined;
  const bytes = encode({ text, encoding, hasBom: false, guessed: false });
  const raw = bytes.toString('latin1');
  const candidate = NOT_WESTERN.test(raw) ? DOUBLE_BYTE.find(({ name }) => isValidIn(name, bytes)) : undefined;
  if (!candidate) return undefined;
  const line = lines.span(lines.lineOf(error.start));
  // An unclosed quote is reported where it opens, which may be lines above the byte that escapes its end.
  const nextQuote = text[error.start] === '"' ? text.indexOf('"', error.start + 1) : -1;
  const part = raw.slice(line.start, Math.max(line.end, nextQuote));
  const index = firstMisread(part, candidate.pair, error.start - line.start);
  if (index === undefined) return undefined;
  const message = `This file is not UTF-8. It seems to be in Shift-JIS, GBK or Big5, and half of this character reads as "${part.charAt(index + 1)}". Save it as UTF-8.`;
  return { message, span: { start: line.start + index, end: line.start + index + 2 } };
}
