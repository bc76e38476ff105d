import type { Span } from '../layout.js';
import type { SourceFile } from '../source-file.js';

/** Replaces the text between two offsets. */
export interface Splice extends Span {
  readonly text: string;
}

/** Ends the search for an edit. It is no `Error`, because a stack trace would cost more than the edit. */
export const UNSAFE = Symbol('no safe edit');

export function refuse(): never {
  throw UNSAFE;
}

export const splice = (start: number, end: number, text = ''): Splice => ({ start, end, text });

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, { text }: SourceFile, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

export const lineAt = ({ lines }: SourceFile, offset: number): Span => lines.span(lines.lineOf(offset));

export const columnAt = ({ lines }: SourceFile, offset: number): number => lines.position(offset).character;

export const indentAt = (file: SourceFile, offset: number): string =>
  matchAt(/[ \t]*/y, file, lineAt(file, offset).start) ?? '';

/** The indentation of a line's content, of which the dashes of list items are a part. */
export const marginAt = (file: SourceFile, offset: number): string =>
  matchAt(/[ \t]*(?:- +)*/y, file, lineAt(file, offset).start)?.replaceAll('-', ' ') ?? '';

export const startsLine = (file: SourceFile, offset: number): boolean =>
  indentAt(file, offset).length === columnAt(file, offset);

export const hasLines = (text: string): boolean => /[\r\n]/.test(text);

/** Moves every line but the first to the right, or to the left. */
export function shifted(text: string, columns: number, blank = ' '): string {
  return text.replace(/(?<=[\r\n])(?=[^\r\n])[ \t]*/g, (indent) =>
    columns < 0 ? indent.slice(-columns) : blank.repeat(columns) + indent,
  );
}
