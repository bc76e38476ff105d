import { AvroLinker, isAvroOnly, modelOf, type Site } from '@asynclint/asyncapi';
import { ownLanguageOf } from './formats.js';

export interface AvroSchema {
  readonly site: Site;
  readonly linked: AvroLinker;
  /** Whether another schema has this one as a part, and may define names for it. */
  isPart: boolean;
}

const known = new WeakMap<object, AvroSchema[]>();

/** The Avro schemas of a document, less those that an earlier one has as a part. */
export function avroSchemasOf(root: unknown): AvroSchema[] {
  const model = modelOf(root);
  let schemas = known.get(model);
  if (schemas) return schemas;
  known.set(model, (schemas = []));
  const isForeign = (value: unknown): boolean =>
    (ownLanguageOf(value, model)?.language ?? 'avro') !== 'avro' && !isAvroOnly(value);
  const read = new Set<unknown>();
  const wholes = new Map<unknown, AvroSchema>();
  for (const site of model.sites('ForeignSchema')) {
    if (site.language !== 'avro' || read.has(site.value)) continue;
    const schema = { site, linked: new AvroLinker(site.value, isForeign), isPart: false };
    for (const part of schema.linked.parts.keys()) {
      read.add(part);
      const earlier = wholes.get(part);
      if (earlier) earlier.isPart = true;
    }
    wholes.set(site.value, schema);
    schemas.push(schema);
  }
  return schemas;
}
