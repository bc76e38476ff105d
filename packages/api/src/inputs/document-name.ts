import { basename } from 'node:path';

/** Whether a file has the name that the specification gives a document by convention. */
export function hasDocumentName(path: string): boolean {
  return /^asyncapi\.(ya?ml|json)$/i.test(basename(path));
}
