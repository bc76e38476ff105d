import { memoize, type OpenDocument, type SourceFile } from '@asynclint/document';
import { linkAvroNames } from './avro/names.js';
import { loadImports } from './protobuf/imports.js';

/**
 * The key of a Kafka message may be an Avro record with no format to say so. As one pattern these take twice as long,
 * since V8 skips ahead only by the shortest alternative.
 */
const SIGNS = [/apache\.avro|google\.protobuf/i, /record(?<=type["']?: *["']?record)/i];

const showsSigns = memoize(({ text }: SourceFile): boolean => SIGNS.some((sign) => sign.test(text)));

/** Loads the files that schemas name in their own way: by an Avro name, or by a Protobuf import. */
export async function loadFurther(document: OpenDocument): Promise<void> {
  // A search of the text spares all other documents a walk of their schemas.
  if (![...document.files.loaded].some(showsSigns)) return;
  await loadImports(await linkAvroNames(document));
}
