import type { Span } from './layout.js';
import type { SourceFile } from './source-file.js';

export interface Comment {
  /** What follows the `#`, trimmed. */
  readonly text: string;
  readonly span: Span;
}

/** The YAML comments that begin with a word. The same characters inside a key or a string are no comment. */
export function commentsStartingWith(file: SourceFile, word: string): Comment[] {
  const { text } = file;
  if (typeof file.data !== 'object' || !text.includes(word)) return [];
  const scalars = [...file.layout.entries()]
    .flatMap(({ key, value }) => [key, value])
    .filter(({ start }) => start >= 0);
  const comments: Comment[] = [];
  let next = 0;
  let lastEnd = 0;
  for (const { index: start } of text.matchAll(new RegExp(`(?<=^|\\s)#+[ \\t]*${word}`, 'g'))) {
    while (next < scalars.length && (scalars[next] as Span).end <= start) next++;
    if (start < lastEnd || (scalars[next]?.start ?? Infinity) <= start) continue;
    lastEnd = file.lines.span(file.lines.lineOf(start)).end;
    comments.push({ text: text.slice(start, lastEnd).replace(/^#+/, '').trim(), span: { start, end: lastEnd } });
  }
  return comments;
}
