import type { FileStore } from '../files/file-store.js';
import { originOf, writtenEntry } from '../origin.js';
import type { Origin, SourceFile } from '../source-file.js';
import { isObject, type Container, type JsonObject, type Key } from '../values.js';
import { DocumentFiles, type Trust } from './document-files.js';
import { Linker } from './linker.js';
import type { Reference, ReferenceFault } from './reference.js';
import { resolveView } from './resolved-view.js';

/** The references of a document that lead to a value. */
export interface References {
  /** The reference that is written at this entry of an object or array of any view. */
  at(holder: Container, key: Key): Reference | undefined;
  all(): Reference[];
}

/** A root file and all that it refers to. */
export interface Document {
  readonly root: SourceFile;
  /** The root and the files that were read for it, by location. */
  readonly files: ReadonlyMap<string, SourceFile>;
  /** The locations that the document depends on, including those that could not be read. */
  readonly dependencies: ReadonlySet<string>;
  readonly resolved: unknown;
  readonly references: References;
  readonly faults: readonly ReferenceFault[];
}

export interface ResolveOptions extends Trust {
  /** The parts of a resolved document that are plain data, in which a `$ref` need not be a reference. */
  readonly findData: (resolved: unknown) => Iterable<unknown>;
}

function dataTest(parts: Iterable<unknown>): (node: JsonObject) => boolean {
  const data = new Set<unknown>();
  for (const part of parts) data.add(originOf(part)?.source);
  return (node) => {
    for (let at = originOf(node); at; at = at.holder) if (data.has(at.source)) return true;
    return false;
  };
}

function firstOfEachCause(faults: ReferenceFault[]): ReferenceFault[] {
  const causes = new Set<string>();
  return faults.filter(({ cause }) => cause === undefined || (!causes.has(cause) && causes.add(cause)));
}

export async function resolveDocument(root: SourceFile, store: FileStore, options: ResolveOptions): Promise<Document> {
  const files = new DocumentFiles(root, store, options);
  const linker = new Linker(files);
  const { root: resolved, broken } = await resolveView(root.data, linker, files);
  let { faults } = linker;
  if (faults.length > 0) {
    const isData = dataTest(options.findData(resolved));
    for (const node of broken) if (isData(node)) (originOf(node) as Origin).broken = false;
    faults = firstOfEachCause(faults.filter(({ node }) => !isData(node)));
  }
  const { links } = linker;
  const references: References = {
    at(holder, key) {
      const written = writtenEntry(holder, key);
      return isObject(written) ? links.get(written) : undefined;
    },
    all: () => [...links.values()].filter((link) => link !== undefined),
  };
  return { root, files: files.loaded, dependencies: files.wanted, resolved, references, faults };
}
