import { loadAvroCheck, versionOfFormat } from '@asynclint/asyncapi';
import type { Container } from '@asynclint/document';
import { defineFunction, defineRule, type DocumentContext, type Problem } from '@asynclint/engine';
import { avroSchemasOf, type AvroSchema } from '../checks/schemas/avro-schemas.js';
import { formatAt, pointerTo } from '../checks/schemas/formats.js';

async function problemsOf(schemas: AvroSchema[], { references }: DocumentContext): Promise<Problem[]> {
  const check = await loadAvroCheck();
  return schemas.flatMap(({ site, linked }) => {
    // A file with an unknown extension is read as text, which is no fault of its author.
    const reference = references.at(site.parent?.value as Container, site.key);
    if (typeof site.value === 'string' && reference && !reference.place.holder) return [];
    const faults = [...check(linked, versionOfFormat(formatAt(site))), ...linked.undefinedNames];
    return faults.map((fault) => (fault.from ? fault : { ...fault, ...pointerTo(site) }));
  });
}

const avroIsValid = defineFunction((root, _, context) => {
  const schemas = avroSchemasOf(root);
  return schemas.length === 0 ? undefined : problemsOf(schemas, context);
});

export default defineRule({
  description: 'Avro schemas are valid Avro.',
  rationale:
    'A schema must match its `schemaFormat`, and Avro is written as an object, not as text. A registry or code generator refuses a schema with an unknown type, a bad name or a default of the wrong type. A named type that several `$ref`s lead to is one definition.',
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: avroIsValid },
  examples: {
    bad: `
components:
  schemas:
    Sailing:
      schemaFormat: application/vnd.apache.avro;version=1.9.0
      schema:
        type: record
        name: Sailing
        fields:
          - { name: seats, type: integer }`,
    good: `
components:
  schemas:
    Sailing:
      schemaFormat: application/vnd.apache.avro;version=1.9.0
      schema:
        type: record
        name: Sailing
        fields:
          - { name: seats, type: int }`,
  },
});
