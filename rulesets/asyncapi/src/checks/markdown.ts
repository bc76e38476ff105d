const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})(.*)$/;
/** HTML blocks that a blank line does not end. In them, nothing is code. */
const RAW_BLOCK = /^ {0,3}<(?:[!?]|(?:script|pre|style|textarea)\b)/i;

/** A span ends at the next run of as many backticks as it starts with. A run that has no such end is plain text. */
function withoutCodeSpans(paragraph: string): string {
  const pieces = paragraph.split(/(`+)/);
  const lastRun = new Map(pieces.map((piece, index) => [piece, index]));
  let text = '';
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index] as string;
    const opens = index % 2 === 1 && !pieces[index - 1]?.endsWith('\\') && (lastRun.get(piece) as number) > index;
    if (opens) index = pieces.indexOf(piece, index + 1);
    text += opens ? ' ' : piece;
  }
  return text;
}

/** Markdown without the fenced, indented and inline code that a renderer shows as text. In doubt, text is kept. */
export function withoutCode(markdown: string): string {
  const kept: string[] = [];
  const lines = markdown.split(/\r\n?|\n/);
  let paragraph: string[] = [];
  let fence: string | undefined;
  // Indented text goes on with a list item, and is code only where there is none.
  let hasList = false;
  const endParagraph = (): void => {
    kept.push(withoutCodeSpans(paragraph.join('\n')));
    paragraph = [];
  };
  let isHtml = false;
  for (const [index, line] of lines.entries()) {
    const [, run, rest = ''] = FENCE.exec(line) ?? [];
    if (fence) {
      if (run?.startsWith(fence) && rest.trim() === '') fence = undefined;
    } else if (RAW_BLOCK.test(line)) {
      kept.push(lines.slice(index).join('\n'));
      break;
    } else if (line.trim() === '') {
      endParagraph();
      isHtml = false;
    } else if (isHtml || /^ {0,3}</.test(line)) {
      endParagraph();
      isHtml = true;
      kept.push(line);
    } else if (run) {
      endParagraph();
      fence = run;
    } else if (paragraph.length > 0 || hasList || !/^(?: {4}|\t)/.test(line)) {
      hasList ||= /^ {0,3}(?:[-+*]|\d{1,9}[.)])\s/.test(line);
      paragraph.push(line);
    }
  }
  endParagraph();
  return kept.join('\n');
}
