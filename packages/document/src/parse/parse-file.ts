import { heapLimit } from '../limits.js';
import { SourceFile } from '../source-file.js';
import { Doubt } from './fast/cursor.js';
import { readFast } from './fast/reader.js';
import { SyntaxFault, TreeBuilder } from './tree-builder.js';

export type Syntax = 'yaml' | 'json' | 'json-with-comments' | 'text';

/** The reference reader needs about 100 times a file's size in memory, so a larger file has to do without it. */
function fitsReferenceReader({ length }: string): boolean {
  return length < 2 ** 20 || length * 150 < heapLimit();
}

/** The syntax that a file's name promises, if it promises one. */
export function syntaxOf(location: string): Syntax | undefined {
  const extension = /\.([a-z]\w*)$/i.exec(location.replace(/^(https?:[^?]*)\?.*/, '$1'))?.[1]?.toLowerCase();
  if (extension === undefined) return undefined;
  if (extension === 'json' || extension === 'avsc') return 'json';
  return extension === 'yaml' || extension === 'yml' ? 'yaml' : 'text';
}

async function readYaml(file: SourceFile): Promise<void> {
  try {
    readFast(file.text, new TreeBuilder(file));
  } catch (error) {
    if (!(error instanceof Doubt) || !fitsReferenceReader(file.text)) throw error;
    file.reset();
    const { readReference } = await import('./reference-reader.js');
    readReference(file, new TreeBuilder(file));
  }
}

function conflictMarker(text: string): SyntaxFault | undefined {
  const marker = /^(?:<{7}|>{7})(?: .*)?$/m.exec(text);
  if (!marker) return undefined;
  const message = 'This is a merge-conflict marker. Resolve the conflict and remove the markers.';
  return new SyntaxFault(message, { start: marker.index, end: marker.index + 7 });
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
    else (await import('./json-reader.js')).readJson(text, new TreeBuilder(file), syntax !== 'json');
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    const { message, span } = conflictMarker(text) ?? error;
    file.reset();
    file.faults.push({ kind: 'fatal', message, span });
  }
  return file;
}
