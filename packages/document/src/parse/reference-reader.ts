import { isAlias, isMap, isScalar, isSeq, parseAllDocuments, type Document, type Node, type YAMLError } from 'yaml';
import type { Span } from '../layout.js';
import type { SourceFile } from '../source-file.js';
import { SyntaxFault, tooDeep, type TreeBuilder } from './tree-builder.js';

const JSON_TAGS = /^(?:!|tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq))$/;

const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'A tab indents this line, and YAML allows only spaces. Replace it with spaces.',
  BLOCK_AS_IMPLICIT_KEY:
    'A value holds ": ", or the next line is indented too far. Quote the value, or align the line with its siblings.',
  MULTILINE_IMPLICIT_KEY:
    'A key runs over several lines. Check for a missing colon, or a line that is indented wrongly.',
};

function parse(text: string): Document.Parsed[] {
  // A lone CR is a line break in YAML, which this library does not know. The replacement keeps every offset.
  const options = { uniqueKeys: false, merge: false, schema: 'core', prettyErrors: false } as const;
  return parseAllDocuments(text.replace(/\r(?!\n)/g, '\n'), options);
}

const firstError = (documents: Document.Parsed[]): YAMLError | undefined =>
  documents.flatMap(({ errors }) => errors).sort((a, b) => a.pos[0] - b.pos[0])[0];

/**
 * Real files close a flow collection further left than YAML allows, and other tools accept it. This moves each such
 * bracket up behind the text before it, which keeps the offsets of everything else.
 */
function withBracketsRaised(text: string, from: number): { text: string; first: number } | undefined {
  let first = -1;
  const raised = text.replace(/(?<=\S)[ \t]*(?:\r?\n[ \t]*)+([}\]])/g, (gap: string, bracket: string, at: number) => {
    if (at + gap.length <= from || text.slice(text.lastIndexOf('\n', at - 1) + 1, at).includes(' #')) return gap;
    if (first >= 0) return gap;
    first = at + gap.length - 1;
    return bracket + ' '.repeat(gap.length - 1);
  });
  return first < 0 ? undefined : { text: raised, first };
}

const MOST_RAISED_BRACKETS = 200;

function parseTolerantly(file: SourceFile): Document.Parsed[] {
  let { text } = file;
  for (;;) {
    const documents = parse(text);
    const error = firstError(documents);
    if (!error) return documents;
    const [start, end] = error.pos;
    if (error.code === 'RESOURCE_EXHAUSTION') throw tooDeep(start);
    const mendable = /^Flow (map|sequence) in block collection/.test(error.message);
    const mended = mendable && file.faults.length < MOST_RAISED_BRACKETS ? withBracketsRaised(text, start) : undefined;
    if (!mended || text.slice(start, mended.first).trim() !== '') {
      throw new SyntaxFault(REMEDIES[error.code] ?? `Invalid YAML: ${error.message}.`, { start, end });
    }
    text = mended.text;
    file.faults.push({
      kind: 'warning',
      message: `This closing "${file.text[mended.first]}" is indented less than YAML allows. Indent it further.`,
      span: { start: mended.first, end: mended.first + 1 },
    });
  }
}

function spanOf(node: Node, text: string): Span {
  const [start = 0, end = 0] = node.range ?? [];
  if (!isScalar(node)) return { start, end };
  if (node.type === 'BLOCK_LITERAL' || node.type === 'BLOCK_FOLDED') {
    return { start: Math.min(end, text.indexOf('\n', start) + 1 || end), end };
  }
  return start === end ? { start: -1, end: -1 } : { start, end };
}

function build(node: unknown, text: string, builder: TreeBuilder): void {
  if (!isScalar(node) && !isMap(node) && !isSeq(node) && !isAlias(node)) return builder.scalar(null, -1, -1);
  const { start, end } = spanOf(node, text);
  if (isAlias(node)) return builder.alias(node.source, start, end);
  if (node.tag !== undefined && !JSON_TAGS.test(node.tag)) {
    const tag = node.tag.replace('tag:yaml.org,2002:', '!!');
    const at = text.lastIndexOf(tag, node.range?.[0]);
    const span = at < 0 ? { start: Math.max(start, 0), end } : { start: at, end: at + tag.length };
    throw new SyntaxFault(`The YAML tag ${tag} has no counterpart in JSON. Remove it, or write a string.`, span);
  }
  if (isScalar(node)) return builder.scalar(node.value, start, end, node.anchor);
  builder.open(isMap(node) ? 'object' : 'array', start, node.anchor);
  if (isSeq(node)) for (const item of node.items) build(item, text, builder);
  else {
    for (const { key, value } of node.items) {
      const span = key ? spanOf(key as Node, text) : { start, end };
      if (!isScalar(key)) {
        throw new SyntaxFault('A key must be a string, not a list, a mapping or an alias. Put it in quotes.', span);
      }
      builder.key(key.source ?? String(key.value), span.start, span.end);
      build(value, text, builder);
    }
  }
  builder.close();
}

/** Reads any YAML with the `yaml` package, whose verdict on a file is the one that counts. */
export function readReference(file: SourceFile, builder: TreeBuilder): void {
  const isEmpty = ({ contents }: Document.Parsed): boolean => !contents || contents.range[0] === contents.range[1];
  const [document, second] = parseTolerantly(file).filter((each) => !isEmpty(each));
  if (second) {
    const [start] = second.range;
    const message = 'A second YAML document starts here. Keep one document in each file.';
    throw new SyntaxFault(message, { start, end: start + 3 });
  }
  build(document?.contents, file.text, builder);
}
