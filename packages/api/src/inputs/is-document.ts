import { isContainer, type Document } from '@asynclint/document';
import { basename } from 'node:path';
import { versionKeyOf } from '../setup/dialect.js';

/** Whether a file has the name that the specification gives a document by convention. */
export function hasDocumentName(path: string): boolean {
  return /^asyncapi\.(ya?ml|json)$/i.test(basename(path));
}

/** A file from a folder counts if it has the key or the name of a document, or if it is too broken to tell. */
export function isDocument({ root }: Document): boolean {
  if (root.unparsable || hasDocumentName(root.location)) return true;
  const key = versionKeyOf(root.data);
  return key !== undefined && !isContainer((root.data as Record<string, unknown>)[key]);
}
