import { groupBy } from '@asynclint/document';
import type { Finding } from '@asynclint/engine';
import { notesOf } from '../formats/stylish.js';
import { SEVERITY_WORDS, positionOf, printable, shownPath } from '../text.js';
import type { Screen } from './screen.js';
import { widthOf } from './wrap.js';

/** With less room than this beside the columns, a message that has to wrap starts on a line of its own. */
const LEAST_BESIDE = 56;
const INDENT_BELOW = 6;

const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

function rowsOf(findings: readonly Finding[], screen: Screen): string[] {
  const { colors, report, options, width } = screen;
  const positionWidth = widest(findings.map(positionOf));
  const severityWidth = widest(findings.map(({ severity }) => SEVERITY_WORDS[severity]));
  const codeWidth = widest(findings.map(({ code }) => printable(code)));
  const codeColumn = positionWidth + severityWidth + 6;
  const messageColumn = codeColumn + codeWidth + 2;
  const room = width - messageColumn;
  const isBeside = room >= LEAST_BESIDE || findings.every(({ message }) => widthOf(printable(message)) <= room);
  const indent = isBeside ? messageColumn : Math.min(INDENT_BELOW, positionWidth + 4);

  return findings.flatMap((finding) => {
    const { severity } = finding;
    const [position, word, code] = [positionOf(finding), SEVERITY_WORDS[severity], printable(finding.code)];
    const paint = (text: string): string => colors.severity(severity, text);
    const start = `  ${colors.dim(position.padStart(positionWidth))}  ${paint(word.padEnd(severityWidth))}  ${colors.dim(code)}`;
    const message = screen.text(printable(finding.message), indent);
    const notes = notesOf(finding, report, options).flatMap((note) => screen.text(note, indent, colors.dim));
    if (isBeside) {
      const [first = '', ...rest] = message;
      return [`${start}${' '.repeat(codeWidth - widthOf(code))}  ${first.trimStart()}`, ...rest, ...notes];
    }
    const fits = codeColumn + widthOf(code) <= width;
    return [...(fits ? [start] : screen.text(`${position} ${word} ${code}`, 2, paint)), ...message, ...notes];
  });
}

/** A block of lines for each file. */
export function listing(findings: readonly Finding[], screen: Screen): string[][] {
  return [...groupBy(findings, ({ source }) => source)].map(([source, group]) => [
    ...screen.path(shownPath(screen.report, source), 0, screen.colors.underline),
    ...rowsOf(group, screen),
  ]);
}
