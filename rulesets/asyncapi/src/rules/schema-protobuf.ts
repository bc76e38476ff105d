import { defineRule } from '@asynclint/rules';
import { isValidIn } from '../checks/schemas/formats.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

export default defineRule({
  description: 'Protobuf schemas are strings of valid Protobuf.',
  rationale:
    'A schema must match its `schemaFormat`, and Protobuf is written as a string. Imports other than the well-known types are not read, so a schema that has one is not checked for unknown types.',
  specification: SPECIFICATION.v3('multiFormatSchemaObject'),
  severity: 'error',
  applyTraits: false,
  given: '#ForeignSchema',
  then: { function: isValidIn('protobuf') },
  examples: fromDiff(`
  components:
    schemas:
      Sailing:
        schemaFormat: application/vnd.google.protobuf;version=3
        schema: |
-         message Sailing { int seats = 1; }
+         message Sailing { int32 seats = 1; }`),
});
