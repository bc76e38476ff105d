import { diffArrays } from 'diff';
import type { TextEdit } from 'vscode-languageserver/node';

/** Some lines of an earlier text, and what has taken their place. */
interface Hunk {
  readonly start: number;
  readonly removed: number;
  readonly added: readonly string[];
}

/** Beyond this many changed lines, the whole text counts as changed. */
const MOST_CHANGES = 2000;

/** Each with its line break. */
export const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

export function hunksBetween(before: string, after: string): Hunk[] {
  if (before === after) return [];
  const [earlier, present] = [linesOf(before), linesOf(after)];
  const parts = diffArrays(earlier, present, { maxEditLength: MOST_CHANGES });
  if (!parts) return [{ start: 0, removed: earlier.length, added: present }];
  const hunks: Hunk[] = [];
  let line = 0;
  for (const { added, removed, value } of parts) {
    if (added || removed) {
      const last = hunks.at(-1);
      const open =
        last && last.start + last.removed === line ? (hunks.pop() as Hunk) : { start: line, removed: 0, added: [] };
      hunks.push(
        added ? { ...open, added: [...open.added, ...value] } : { ...open, removed: open.removed + value.length },
      );
    }
    if (!added) line += value.length;
  }
  return hunks;
}

/** Where a line of the earlier text is now, unless it has been edited. */
export function lineAfter(hunks: readonly Hunk[], line: number): number | undefined {
  let now = line;
  for (const { start, removed, added } of hunks) {
    if (line < start) break;
    if (line < start + removed) return undefined;
    now += added.length - removed;
  }
  return now;
}

export function editsBetween(before: string, after: string): TextEdit[] {
  const lines = linesOf(before);
  const last = lines.at(-1) ?? '';
  const at = (line: number): TextEdit['range']['start'] =>
    line === lines.length && /[^\r\n]$/.test(last)
      ? { line: line - 1, character: last.length }
      : { line, character: 0 };
  return hunksBetween(before, after).map(({ start, removed, added }) => ({
    range: { start: at(start), end: at(start + removed) },
    newText: added.join(''),
  }));
}
