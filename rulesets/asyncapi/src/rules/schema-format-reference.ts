import {
  isAvroOnly,
  isJsonSchemaLanguage,
  modelOf,
  namesItsFormat,
  type SchemaLanguage,
  type Site,
} from '@asynclint/asyncapi';
import { follow, printValue, type Container, type JsonObject, type Key } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { avroSchemasOf } from '../checks/schemas/avro-schemas.js';
import { ownLanguageOf } from '../checks/schemas/formats.js';

const NOUNS: Record<SchemaLanguage, string> = {
  asyncapi: 'a Schema Object',
  'draft-07': 'a JSON Schema draft-07 schema',
  openapi: 'an OpenAPI schema',
  avro: 'an Avro schema',
  protobuf: 'a Protobuf schema',
  unknown: 'a schema in a custom format',
};

const formatsMatch = defineFunction((root, _, { references }) => {
  const model = modelOf(root);
  const problems: Problem[] = [];
  const check = (holder: Container, key: Key, value: unknown, language: SchemaLanguage): void => {
    const target = ownLanguageOf(value, model);
    const reference = target && target.language !== language ? references.at(holder, key) : undefined;
    if (!target || !reference) return;
    // Avro where a Schema Object belongs is reported there, and giving it a format mends this reference too.
    if (!target.isStated && language === 'avro' && isAvroOnly(value)) return;
    // A Schema Object that states no format is commonly shared with its dialects, and reads the same in them.
    const isTolerated = !target.isStated && (isJsonSchemaLanguage(language) || language === 'unknown');
    const noun =
      target.language === 'unknown' && namesItsFormat(value)
        ? `a schema in the format ${printValue(value.schemaFormat)}`
        : NOUNS[target.language];
    problems.push({
      message: `This reference leads from ${NOUNS[language]} to ${noun}. Give both the same schemaFormat.`,
      from: reference.node,
      path: ['$ref'],
      severity: isTolerated ? 'warn' : 'error',
    });
  };
  const checkSite = ({ parent, key, value, language }: Site): void =>
    check(parent?.value as Container, key, value, language);

  // Where no format is stated, every schema is a Schema Object, unless a file of its own says otherwise.
  const isMixed = model.objects('MultiFormatSchema').length > 0;
  for (const site of model.sites('Schema'))
    if (site.isIndirect && (isMixed || 'schemaFormat' in (site.value as object))) checkSite(site);
  for (const site of model.sites('ForeignSchema')) checkSite(site);
  for (const { site } of model.misfits) if (site.kind === 'Schema' || site.kind === 'ForeignSchema') checkSite(site);
  for (const { linked } of avroSchemasOf(root))
    for (const { from, key } of linked.foreign) check(from, key, follow((from as JsonObject)[key]), 'avro');
  return problems;
});

export default defineRule({
  description: 'A reference within a schema leads to a schema of the same format.',
  rationale:
    'A parser for one format cannot read a part that is written in another. A reference from JSON Schema, OpenAPI or a custom format to a Schema Object that states no format is only a warning.',
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: formatsMatch },
  examples: {
    bad: `
components:
  schemas:
    Ports:
      type: array
      items: { $ref: '#/components/schemas/Port' }
    Port:
      schemaFormat: application/vnd.apache.avro;version=1.9.0
      schema: { type: string }`,
    good: `
components:
  schemas:
    Ports:
      type: array
      items: { $ref: '#/components/schemas/Port' }
    Port:
      type: string`,
  },
});
