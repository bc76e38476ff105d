import { defineRule } from '@asynclint/rules';
import { isValidIn } from '../checks/schemas/formats.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

export default defineRule({
  description: 'Protobuf schemas are strings of valid Protobuf.',
  rationale:
    'A schema must match its `schemaFormat`, and Protobuf is written as a string. The text is held to what compilers require of proto2, proto3 and editions: names and their scopes, numbers, reserved entries, labels, maps, enums and options. The well-known types and local files can be imported. An import that is not found is an info, and the names that it may define are not checked.',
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
