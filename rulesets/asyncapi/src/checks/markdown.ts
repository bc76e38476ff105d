import { fromMarkdown } from 'mdast-util-from-markdown';

type Node = { type: string; children?: Node[]; position?: { start: { offset?: number }; end: { offset?: number } } };

/** Emphasis has no bearing on what is code, and takes quadratic time. */
const OPTIONS = { extensions: [{ disable: { null: ['attention'] } }] };

/** Markdown without the code blocks and code spans, which a renderer shows as text. */
export function withoutCode(markdown: string): string {
  const kept: string[] = [];
  let done = 0;
  const pending: Node[] = [fromMarkdown(markdown, OPTIONS)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of node.children?.toReversed() ?? []) pending.push(child);
    if (node.type !== 'code' && node.type !== 'inlineCode') continue;
    kept.push(markdown.slice(done, node.position?.start.offset));
    done = node.position?.end.offset ?? done;
  }
  return [...kept, markdown.slice(done)].join(' ');
}
