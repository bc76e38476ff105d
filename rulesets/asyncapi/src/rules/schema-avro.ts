import { defineRule } from '@asynclint/rules';
import { isValidIn } from '../checks/schemas/formats.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

export default defineRule({
  description: 'Avro schemas are valid Avro.',
  rationale:
    'A schema must match its `schemaFormat`, and Avro is written as an object, not as text. A registry or code generator refuses a schema with an unknown type, a bad name or a default of the wrong type. A named type that several `$ref`s lead to is one definition.',
  specification: SPECIFICATION.v3('multiFormatSchemaObject'),
  severity: 'error',
  applyTraits: false,
  given: '#ForeignSchema',
  then: { function: isValidIn('avro') },
  examples: fromDiff(`
  components:
    schemas:
      Sailing:
        schemaFormat: application/vnd.apache.avro;version=1.9.0
        schema:
          type: record
          name: Sailing
          fields:
-           - { name: seats, type: integer }
+           - { name: seats, type: int }`),
});
