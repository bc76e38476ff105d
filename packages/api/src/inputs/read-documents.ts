import { ReadFailure, type Document } from '@asynclint/document';
import type { Found } from './find-documents.js';
import { isDocument } from './is-document.js';
import type { Workspace } from './workspace.js';

/** Those of some files that can be read and are documents. What is wrong with the others is not said here. */
export async function* readableDocuments(
  files: Iterable<readonly [location: string, found: Found]>,
  workspace: Workspace,
): AsyncGenerator<Document> {
  for (const [location, found] of files) {
    const document = await workspace.open(location);
    if (document instanceof ReadFailure || document.root.unparsable) continue;
    if (found !== 'folder' || isDocument(document)) yield document;
  }
}
