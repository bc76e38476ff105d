import { ReadFailure, parseContent, syntaxOf, type SourceFile } from '@asynclint/document';
import { hunksBetween, linesOf } from '../line-changes.js';

/** How many broken lines are mended in one text. */
const MOST_LINES = 6;

/** JSON is read leniently, since a comma is often what is not typed yet. */
export async function parseLeniently(path: string, text: string): Promise<SourceFile | undefined> {
  try {
    return await parseContent(path, text, syntaxOf(path) === 'json' ? 'json-with-comments' : 'yaml');
  } catch (error) {
    if (error instanceof ReadFailure) return undefined;
    throw error;
  }
}

/** What closes the quote and the brackets that a line leaves open. */
export function closersOf(line: string): string {
  const open: string[] = [];
  for (const [token] of line.matchAll(/"(?:\\.|[^"\\])*"?|(?<!\w)'[^']*'?|[[\]{}]/g)) {
    if (token === '[' || token === '{') open.push(token === '[' ? ']' : '}');
    else if (token === ']' || token === '}') open.pop();
    else if (token.length === 1 || token.at(-1) !== token[0]) open.push(token.charAt(0));
  }
  return open.reverse().join('');
}

/** What a half-typed line may be meant to be, the likeliest first. None moves the text that it keeps. */
function readingsOf(line: string, isJson: boolean): string[] {
  const [, text = '', lineBreak = ''] = /^([^\r\n]*)(.*)$/s.exec(line) ?? [];
  const closed = text + closersOf(text);
  const key = /^\s*(?:- +)*(?:"[^"]*"|'[^']*'|[^\s"'[{#].*?):(?=\s|$)/.exec(text)?.[0];
  const readings = isJson
    ? [`${text}0`, `${closed}:0`, closed]
    : [key === undefined ? `${closed}:` : closed, key ?? ''];
  return [...new Set([...readings, ''])].filter((each) => each !== text).map((each) => each + lineBreak);
}

const faultLineOf = ({ faults, lines }: SourceFile): number =>
  lines.position(faults.find(({ kind }) => kind === 'fatal')?.span.start ?? 0).line;

/**
 * A text that cannot be parsed, with its broken lines completed or left out, so that the rest can be read where it is.
 * `earlier` is a text of the file that could be parsed, and `spared` a line to leave as it is.
 */
export async function mend(broken: SourceFile, earlier?: string, spared?: number): Promise<SourceFile | undefined> {
  const { location } = broken;
  const isJson = syntaxOf(location) === 'json';
  const [hunk] = earlier === undefined ? [] : hunksBetween(broken.text, earlier);
  const edited = hunk && hunk.removed > 0 ? [hunk.start + hunk.removed - 1] : [];
  let file = isJson ? await parseLeniently(location, broken.text) : broken;
  for (let round = 0; file?.unparsable && round < MOST_LINES; round++) {
    const [lines, at] = [linesOf(file.text), faultLineOf(file)];
    const above = lines.findLastIndex((line, index) => index < at && line.trim() !== '');
    let better: SourceFile | undefined;
    for (const index of new Set([...(round === 0 ? edited : []), at, above])) {
      for (const reading of index === spared ? [] : readingsOf(lines[index] ?? '', isJson)) {
        const tried =
          lines[index] === undefined ? undefined : await parseLeniently(location, lines.with(index, reading).join(''));
        if (tried && !tried.unparsable) return tried;
        if (tried && faultLineOf(tried) > Math.max(at, better ? faultLineOf(better) : at)) better = tried;
      }
    }
    file = better;
  }
  return file?.unparsable ? undefined : file;
}
