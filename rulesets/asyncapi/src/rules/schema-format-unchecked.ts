import { languageOf } from '@asynclint/asyncapi';
import { printValue } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { statedFormats } from '../checks/schemas/formats.js';

const formatsAreKnown = defineFunction((root) => {
  const problems = new Map<string, Problem>();
  for (const { holder, format, listed } of statedFormats(root)) {
    if (listed !== undefined || problems.has(format) || languageOf(format) !== 'unknown') continue;
    const message = `Schemas in the format ${printValue(format)} were not checked, nor were their examples. asynclint reads the Schema Object, JSON Schema draft-07, OpenAPI 3.0, Avro and Protobuf.`;
    problems.set(format, { message, from: holder, path: ['schemaFormat'] });
  }
  return [...problems.values()];
});

export default defineRule({
  description: 'Schemas are in a format that asynclint checks.',
  rationale:
    'RAML and custom formats are allowed, but a clean run says nothing about such schemas. Each format is reported once in a document.',
  severity: 'info',
  applyTraits: false,
  given: '$',
  then: { function: formatsAreKnown },
  examples: {
    bad: `
components:
  schemas:
    Port:
      schemaFormat: application/raml+yaml;version=1.0
      schema: { type: string }`,
    good: `
components:
  schemas:
    Port:
      schemaFormat: application/schema+yaml;version=draft-07
      schema: { type: string }`,
  },
});
