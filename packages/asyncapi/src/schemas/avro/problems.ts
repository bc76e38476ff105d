import { printValue, type Container } from '@asynclint/document';
import type { DocumentContext, Problem } from '@asynclint/engine';
import { modelOf } from '../../model/models.js';
import type { Site } from '../../model/site.js';
import { avroSchemasOf } from './document.js';
import { avroFaults } from './faults.js';
import { logicalTypeFaults } from './logical-types.js';

/** What is wrong with the Avro schema at a site. `version` is that of its `schemaFormat`. */
export function avroProblems(site: Site, version: string | undefined, { root }: DocumentContext): Problem[] {
  const at = { from: site.parent?.value as Container, path: [site.key] };
  const reader = avroSchemasOf(modelOf(root)).readers.get(site);
  if (!reader) return [];
  const [unknown] = reader.undefinedNames;
  if (unknown && !unknown.fix && site.owner?.kind === 'Binding' && typeof site.value === 'string') {
    const example = `{ "type": "string", "enum": [${printValue(site.value)}] }`;
    return [
      {
        ...at,
        message: `A Kafka "key" is the schema of the key, not its value or name. Write one, such as ${example}.`,
      },
    ];
  }
  return [...avroFaults(reader, version), ...reader.undefinedNames, ...logicalTypeFaults(reader)].map((fault) =>
    fault.from ? fault : { ...fault, ...at },
  );
}
