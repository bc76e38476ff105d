import { AvroLinker, AvroParts, isAvroOnly, modelOf, type Site } from '@asynclint/asyncapi';
import { ownLanguageOf } from './formats.js';

export interface AvroSchema {
  readonly site: Site;
  readonly linked: AvroLinker;
}

const known = new WeakMap<object, AvroSchema[]>();

/** The Avro schemas of a document, linked once for all the rules. */
export function avroSchemasOf(root: unknown): AvroSchema[] {
  const model = modelOf(root);
  let schemas = known.get(model);
  if (schemas) return schemas;
  const parts = new AvroParts(
    (value) => (ownLanguageOf(value, model)?.language ?? 'avro') !== 'avro' && !isAvroOnly(value),
  );
  schemas = model
    .sites('ForeignSchema')
    .filter(({ language }) => language === 'avro')
    .map((site) => ({ site, linked: new AvroLinker(site.value, parts) }));
  known.set(model, schemas);
  return schemas;
}
