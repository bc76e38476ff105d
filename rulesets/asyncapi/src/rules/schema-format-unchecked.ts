import { defineFunction, defineRule, groupBy, languageOf, modelOf, printValue } from '@asynclint/rules';
import { statedFormatOf } from '../checks/schemas/formats.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

const formatsAreKnown = defineFunction((root) => {
  const holders = (['MultiFormatSchema', 'Message', 'MessageTrait'] as const).flatMap((kind) =>
    modelOf(root).objects(kind),
  );
  const byFormat = groupBy(holders, (holder) => {
    const { format, listed } = statedFormatOf(holder, root) ?? {};
    return listed === undefined && languageOf(format) === 'unknown' ? format : undefined;
  });
  return [...byFormat].map(([format, [first]]) => ({
    message: `Schemas in the format ${printValue(format)} were not checked, nor were their examples. asynclint reads the Schema Object, JSON Schema draft-07, 2019-09 and 2020-12, OpenAPI 3.0, Avro and Protobuf.`,
    from: first.value,
    path: ['schemaFormat'],
  }));
});

export default defineRule({
  description: 'Schemas are in a format that asynclint checks.',
  rationale:
    'RAML and custom formats are allowed, but a clean run says nothing about such schemas. Each format is reported once in a document.',
  specification: SPECIFICATION.v3('multiFormatSchemaFormatTable'),
  severity: 'info',
  applyTraits: false,
  given: '$',
  then: { function: formatsAreKnown },
  examples: fromDiff(`
  components:
    schemas:
      Port:
-       schemaFormat: application/raml+yaml;version=1.0
+       schemaFormat: application/schema+yaml;version=draft-07
        schema: { type: string }`),
});
