import type { Fault } from '../source-file.js';

/** The columns of the block collections around a place in the text. */
export interface OpenBlocks {
  readonly mappings: number[];
  readonly lists: number[];
}

/** The offset of the quote that closes the one at `start`, or -1. */
export function closingQuote(text: string, start: number): number {
  const quote = text.charAt(start);
  for (let end = text.indexOf(quote, start + 1); end >= 0; end = text.indexOf(quote, end + 1)) {
    let backslashes = 0;
    while (quote === '"' && text[end - 1 - backslashes] === '\\') backslashes++;
    if (quote === "'" && text[end + 1] === quote) end++;
    else if (backslashes % 2 === 0) return end;
  }
  return -1;
}

const VALUE_END = /[ \t]*(?:[\r\n,\]}]|$)|[ \t]+#/y;
const DOCUMENT_MARKER = /^(?:---|\.\.\.)(?:\s|$)/;
const ITEM = /^ *-(?:\s|$)/;
const KEY = /^ *\S+:(?:\s|$)/;
/** Prose has such words as "Note:" too, but with a capital. */
const FIELD = /^ *[a-z\d$_/"'{&<]\S*:(?:\s|$)/;

const columnOf = (line: string): number => line.search(/[^ ]/);

function looksLikeEntry(line: string, next: string, { mappings, lists }: OpenBlocks): boolean {
  const column = columnOf(line);
  if (ITEM.test(line)) return lists.includes(column);
  if (!KEY.test(line) || !mappings.includes(column)) return false;
  return FIELD.test(line) || (line.trimEnd().endsWith(':') && columnOf(next) > column && FIELD.test(next));
}

/**
 * YAML wants each further line of quoted text indented beyond the block around it (section 7.3), and most readers do
 * not insist. This is the warning for text that breaks the rule, from its opening quote at `start` to the next quote
 * at `end`. There is none if the text more likely lacks its closing quote and has run on into other entries.
 */
export function underIndentedText(text: string, start: number, end: number, blocks: OpenBlocks): Fault | undefined {
  VALUE_END.lastIndex = end + 1;
  if (!VALUE_END.test(text)) return undefined;
  const quoted = text.slice(start, end + 1);
  const lines = quoted.split('\n').slice(1);
  const runsOn = (line: string, index: number): boolean =>
    DOCUMENT_MARKER.test(line) || looksLikeEntry(line, lines[index + 1] ?? '', blocks);
  if (lines.some(runsOn)) return undefined;
  const indent = Math.max(0, ...blocks.mappings, ...blocks.lists);
  const found = new RegExp(`\\n {0,${indent}}[^ \\r\\n].*`).exec(quoted);
  if (!found) return undefined;
  const lineEnd = start + found.index + found[0].length;
  const message = 'Quoted text continues on this line, which is indented less than YAML allows. Indent it further.';
  return { kind: 'warning', message, span: { start: lineEnd - found[0].trimStart().length, end: lineEnd } };
}
