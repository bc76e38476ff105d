import {
  syntaxOf,
  targetAt,
  valueAt,
  type Place,
  type Position,
  type Range,
  type SourceFile,
} from '@asynclint/document';
import { linesOf } from '../line-changes.js';
import { closersOf, mend, parseLeniently } from '../reading/mend.js';

/** Stands for the word that is being typed, so that the parser can tell where that is. */
export const MARK = 'x-cursor-mark';

export interface Probe {
  /** The file with the mark in it. */
  readonly file: SourceFile;
  /** The entry that has the mark for its key or its value. */
  readonly place: Place;
  readonly isKey: boolean;
  /** The word that is being typed, with its quotes. */
  readonly range: Range;
  readonly quote: string;
  /** Whether a colon follows the word already. */
  readonly hasColon: boolean;
  /** Whether the word touches the colon before it. */
  readonly lacksSpace: boolean;
}

/** Splits the text before the cursor where the last key or value starts. */
function wordStart(before: string): { start: number; isValue: boolean } {
  let [start, isValue, depth] = [/^\s*(?:-(?:\s+|$))*/.exec(before)?.[0].length ?? 0, false, 0];
  const tokens = /"(?:\\.|[^"\\])*"?|(?<!\w)'[^']*'?|:(?:\s+|$)|(?<=["']):|[[{,]\s*|[\]}]/g;
  const hasBrackets = /^\s*"/.test(before);
  for (const { 0: token, index } of before.matchAll(tokens)) {
    const sign = token.charAt(0);
    const isStructure = depth > 0 || index === start || hasBrackets;
    if (sign === ':' && (!isValue || depth > 0)) [start, isValue] = [index + token.length, true];
    else if ('[{,'.includes(sign) && isStructure) {
      if (sign !== ',') depth++;
      [start, isValue] = [index + token.length, false];
    } else if (']}'.includes(sign) && depth > 0) depth--;
  }
  return { start, isValue };
}

/** Finds what is being typed at a position, whether or not the text can be parsed. */
export async function probe(path: string, text: string, { line, character }: Position): Promise<Probe | undefined> {
  const lines = linesOf(text);
  while (lines.length <= line) lines.push('');
  const [, content = '', lineBreak = ''] = /^([^\r\n]*)(.*)$/s.exec(lines[line] ?? '') ?? [];
  const { start, isValue } = wordStart(content.slice(0, character).padEnd(character));
  const [head, rest] = [content.slice(0, start).padEnd(start), content.slice(start)];
  if (/^\s*#/.test(content)) return undefined;
  const quote = /^["']/.exec(rest)?.[0] ?? '';
  const quoted = quote && new RegExp(`^${quote}[^${quote}]*${quote}`).exec(rest)?.[0];
  const tail = isValue ? /^[^\s,\]}]*/ : /^[\w$.-]*/;
  const end = quoted ? start + quoted.length : character + (tail.exec(content.slice(character))?.[0].length ?? 0);
  const after = content.slice(end);
  const hasColon = !isValue && /^\s*:/.test(after);
  const lacksSpace = /[:-]$/.test(head) && syntaxOf(path) !== 'json';
  const marked = `${head}${lacksSpace ? ' ' : ''}"${MARK}"`;
  const isItem = /\[[^[\]{}]*$/.test(head);
  const stem = isValue || hasColon || isItem ? marked : `${marked}: 0`;
  const readings = [
    ...new Set([stem + after, stem + after + closersOf(stem + after), stem + closersOf(stem), marked + after]),
  ];
  const parsed = async (reading: string): Promise<SourceFile | undefined> =>
    parseLeniently(path, lines.with(line, reading + lineBreak).join(''));

  const attempts = [
    ...readings.map((reading) => () => parsed(reading)),
    async () => {
      const broken = await parsed(stem + closersOf(stem));
      return broken && mend(broken, undefined, line);
    },
  ];
  for (const attempt of attempts) {
    const file = await attempt();
    const target = file && !file.unparsable ? targetAt(file, { line, character: marked.length - 1 }) : undefined;
    const isMark = target && (target.onKey ? target.place.key : valueAt(target.place)) === MARK;
    if (!file || !isMark) continue;
    const range = { start: { line, character: start }, end: { line, character: Math.max(end, character) } };
    return { file, place: target.place, isKey: target.onKey, range, quote, hasColon, lacksSpace };
  }
  return undefined;
}
