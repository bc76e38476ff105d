import { defineRule } from '@asynclint/rules';
import { isValidIn } from '../checks/schemas/formats.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

export default defineRule({
  description: 'Avro schemas are valid Avro.',
  rationale: `A schema must match its \`schemaFormat\`, and Avro is written as an object, not as text. A registry or code generator refuses a schema with an unknown type, a bad name or a default of the wrong type. A named type that several \`$ref\`s lead to is one definition.

A name is known if it is defined earlier in the same file, in another schema of the document, or in an \`.avsc\` file in the same folder. A type that is used from such a file is checked too.

A \`logicalType\` that Avro ignores is a warning: one that is misspelt, stands on the field and not in its type, or annotates the wrong type. Custom logical types pass.`,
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
