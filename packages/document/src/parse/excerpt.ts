import type { Origin, SourceFile } from '../source-file.js';

/** The text around a place, below the keys that lead there. As far as it goes, it reads as the whole file does. */
export interface Excerpt {
  readonly text: string;
  /** From an offset in the excerpt to that in the file. It holds from `start` on. */
  readonly shift: number;
  readonly start: number;
}

/** Enough to tell what a slip has run into. */
const LINES_AFTER = 40;

/** The start of the line and the column of the latest key of an object, if that key starts its line. */
function latestKey({ text, layout }: SourceFile, origin: Origin): { start: number; column: number } | undefined {
  const key = Array.isArray(origin.source) ? undefined : layout.keyBefore(origin);
  const at = key === undefined ? undefined : layout.entry(origin, key)?.key.start;
  if (at === undefined) return undefined;
  const start = text.lastIndexOf('\n', at) + 1;
  return /^ *$/.test(text.slice(start, at)) ? { start, column: at - start } : undefined;
}

/** The first line, some way after an offset, that starts an entry no deeper than a column. */
function endAfter(text: string, offset: number, column: number): number {
  const entry = new RegExp(`\\n(?= {0,${column}}[\\w$][\\w$.-]*:\\s)`, 'g');
  entry.lastIndex = offset;
  for (let line = 0; line < LINES_AFTER; line++)
    entry.lastIndex = text.indexOf('\n', entry.lastIndex) + 1 || text.length;
  return (entry.exec(text)?.index ?? text.length - 1) + 1;
}

/** `unclosed` are the containers in which a reader has stopped at `offset`, having found all before it in order. */
export function excerptAround(file: SourceFile, unclosed: readonly Origin[], offset: number): Excerpt | undefined {
  const { text, layout } = file;
  const [root] = unclosed;
  const first = root && layout.keys(root)[0];
  const firstAt = root && first !== undefined ? (layout.entry(root, first)?.key.start ?? -1) : -1;
  if (firstAt < 0 || /^[^#\n]*[[{]/m.test(text.slice(0, firstAt))) return undefined;
  let keys = '';
  let body: { start: number; column: number } | undefined;
  for (const origin of unclosed) {
    const isFlow = origin.holder && text[layout.entry(origin.holder, origin.key)?.value.start ?? -1] === '{';
    const key = isFlow ? undefined : latestKey(file, origin);
    const above = body ? text.slice(body.start, text.indexOf('\n', body.start) + 1) : '';
    if (!key || (body && !/^[^#&*]*:\s*$/.test(above))) break;
    [keys, body] = [keys + above, key];
  }
  if (!body) return undefined;
  const end = endAfter(text, offset, body.column);
  return { text: keys + text.slice(body.start, end), shift: body.start - keys.length, start: keys.length };
}
