import { modelOf } from '@asynclint/asyncapi';
import { isContainer, type JsonObject } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { outsideEnum } from '../checks/enum-values.js';

/** A default of the wrong type violates the specification, and is reported as that. */
function hasItsType({ type, default: value }: JsonObject): boolean {
  const own = value === null ? 'null' : typeof value;
  const types = [type].flat();
  return type === undefined || types.includes(own) || (Number.isInteger(value) && types.includes('integer'));
}

const defaultsAreListed = defineFunction((root) => {
  const problems: Problem[] = [];
  for (const { value: schema } of modelOf(root).objects('Schema')) {
    const value = schema.default;
    if (value === undefined || isContainer(value) || (value === null && schema.nullable === true)) continue;
    const problem = outsideEnum(schema, 'default', value, ['default']);
    if (problem && hasItsType(schema)) problems.push(problem);
  }
  return problems;
});

export default defineRule({
  description: 'The `default` of a schema is one of its `enum` values.',
  rationale: 'A receiver that fills in the default gets a value that the schema itself rejects.',
  severity: 'warn',
  given: '$',
  then: { function: defaultsAreListed },
  examples: {
    bad: `
components:
  schemas:
    Deck:
      enum: [upper, lower]
      default: main`,
    good: `
components:
  schemas:
    Deck:
      enum: [upper, lower]
      default: lower`,
  },
});
