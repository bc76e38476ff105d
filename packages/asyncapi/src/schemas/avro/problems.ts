import type { Container } from '@asynclint/document';
import type { DocumentContext, Problem } from '@asynclint/engine';
import { modelOf } from '../../model/model.js';
import type { Site } from '../../model/site.js';
import { avroSchemasOf } from './document.js';
import { avroFaults } from './faults.js';

/** What is wrong with the Avro schema at a site. `version` is that of its `schemaFormat`. */
export function avroProblems(
  site: Site,
  version: string | undefined,
  { root, references }: DocumentContext,
): Problem[] {
  const at = { from: site.parent?.value as Container, path: [site.key] };
  const reader = avroSchemasOf(modelOf(root)).readers.get(site);
  const reference = references.at(at.from, site.key);
  // A file with an unknown extension is read as text, which is no fault of its author.
  if (!reader || (typeof site.value === 'string' && reference && !reference.place.holder)) return [];
  return [...avroFaults(reader, version), ...reader.undefinedNames].map((fault) =>
    fault.from ? fault : { ...fault, ...at },
  );
}
