import { defineFunction, defineRule } from '@asynclint/rules';
import { checkSchemas } from '../checks/structure/schemas.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

export default defineRule({
  description: 'The keywords of each schema have valid values, at every depth.',
  rationale:
    'Validators refuse a schema with an invalid keyword, or ignore the constraint. Schema Objects, JSON Schema draft 07, 2019-09 and 2020-12, and OpenAPI 3.0 schemas are each held to their own language, which `schemaFormat` or `$schema` names. What JSON Schema only recommends, such as a `pattern` that compiles and an `enum` without repeats, gives a warning.',
  specification: SPECIFICATION.v3('schemaObject'),
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: defineFunction((_root, _options, context) => checkSchemas(context)) },
  examples: fromDiff(`
  components:
    schemas:
      Sailing:
        type: object
+       required: [vessel]
        properties:
          vessel:
            type: string
-           required: true`),
});
