import { defineRule, isContainer, type JsonObject } from '@asynclint/rules';
import { outsideEnum } from '../checks/enum-values.js';
import { onObject } from '../checks/objects.js';
import { fromDiff } from '../examples.js';

/** A default of the wrong type violates the specification, and is reported as that. */
function hasItsType({ type, default: value }: JsonObject): boolean {
  const own = value === null ? 'null' : typeof value;
  const types = [type].flat();
  return type === undefined || types.includes(own) || (Number.isInteger(value) && types.includes('integer'));
}

const defaultIsListed = onObject(({ value: schema }) => {
  const value = schema.default;
  if (value === undefined || isContainer(value) || (value === null && schema.nullable === true)) return undefined;
  const problem = outsideEnum(schema, 'default', value, ['default']);
  return problem && hasItsType(schema) ? [problem] : undefined;
});

export default defineRule({
  description: 'The `default` of a schema is one of its `enum` values.',
  rationale: 'A receiver that fills in the default gets a value that the schema itself rejects.',
  severity: 'warn',
  given: '#Schema',
  then: { function: defaultIsListed },
  examples: fromDiff(`
  components:
    schemas:
      Deck:
        enum: [upper, lower]
-       default: main
+       default: lower`),
});
