import { heapLimit } from '../limits.js';
import { SourceFile } from '../source-file.js';
import { excerptAround } from './excerpt.js';
import { Doubt } from './fast/cursor.js';
import { readFast } from './fast/reader.js';
import { readValidJson } from './fast/valid-json.js';
import { likelyCause } from './likely-cause.js';
import { SyntaxFault, TreeBuilder } from './tree-builder.js';

export type Syntax = 'yaml' | 'json' | 'json-with-comments' | 'text';

/** The reference reader needs over a kilobyte of memory for each token, so a very large file has to do without it. */
function fitsReferenceReader(text: string): boolean {
  if (text.length < 100_000) return true;
  const punctuation = /[[\]{},:\n'"&*!?|>]|- /g;
  let bytes = text.length * 20;
  while (punctuation.test(text)) bytes += 1500;
  return bytes < heapLimit();
}

const TEXT_EXTENSIONS = /^(md|markdown|mdx|adoc|rst|txt|html?|csv|xml|xsd|proto|avdl|raml)$/;

export function extensionOf(location: string): string | undefined {
  return /\.([a-z]\w*)$/i.exec(location.replace(/^(https?:[^?]*)\?.*/, '$1'))?.[1]?.toLowerCase();
}

/** The syntax that a file's name promises, if it promises one. */
export function syntaxOf(location: string): Syntax | undefined {
  const extension = extensionOf(location) ?? '';
  if (extension === 'json' || extension === 'avsc') return 'json';
  if (extension === 'yaml' || extension === 'yml') return 'yaml';
  return TEXT_EXTENSIONS.test(extension) ? 'text' : undefined;
}

/** Below this length, the reference reader is quick enough on the whole file. */
const SHORT_FILE = 4000;

async function readYaml(file: SourceFile): Promise<void> {
  const builder = new TreeBuilder(file);
  try {
    readFast(file.text, builder);
  } catch (error) {
    if (!(error instanceof Doubt)) throw error;
    const { checkExcerpt, readReference } = await import('./reference-reader.js');
    const excerpt = file.text.length > SHORT_FILE && excerptAround(file, builder.unclosed, error.span.start);
    if (excerpt && fitsReferenceReader(excerpt.text)) checkExcerpt(file, excerpt);
    if (!fitsReferenceReader(file.text)) throw error;
    file.reset();
    readReference(file, new TreeBuilder(file));
  }
}

/** Parses text. A file that cannot be parsed has one fatal fault and no data. */
export async function parseFile(
  location: string,
  text: string,
  syntax: Syntax,
  encoding?: string,
): Promise<SourceFile> {
  const file = new SourceFile(location, text, encoding);
  try {
    if (syntax === 'text') file.data = text;
    else if (syntax === 'yaml') await readYaml(file);
    else if (!readValidJson(text, new TreeBuilder(file))) {
      const slips = (await import('./json-reader.js')).readJson(text, new TreeBuilder(file), syntax !== 'json');
      file.faults.push(...slips);
    }
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    const { message, span } = likelyCause(file, error.span) ?? error;
    file.reset();
    file.faults.push({ kind: 'fatal', message, span });
  }
  return file;
}
