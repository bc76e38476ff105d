import { modelOf, typeFault, typesOf } from '@asynclint/asyncapi';
import { isReference } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';

/** Says so if quotes alone set the value and the type apart. It is no fix, since the type may be the mistake. */
function quotingFor(value: unknown, types: readonly string[]): string {
  if (typeof value === 'number' || typeof value === 'boolean')
    return types.includes('string') ? ' Put it in quotes, or change the type.' : '';
  if (typeof value !== 'string') return '';
  const number = Number(value);
  const isBoolean = types.includes('boolean') && (value === 'true' || value === 'false');
  const fits = types.includes('number')
    ? Number.isFinite(number)
    : types.includes('integer') && Number.isInteger(number);
  return isBoolean || (fits && String(number) === value) ? ' Remove the quotes, or change the type.' : '';
}

const defaultsHaveTheirType = defineFunction((root) => {
  const problems: Problem[] = [];
  for (const { value: schema, language } of modelOf(root).objects('Schema')) {
    const { default: value } = schema;
    if (value === undefined || language === 'draft-07' || isReference(value)) continue;
    const fault = typeFault(schema, value, language);
    if (!fault) continue;
    const allowNull = language === 'openapi' ? 'add "nullable: true"' : "add 'null' to the type";
    const remedy =
      value === null && schema.nullable !== true
        ? ` Remove it, or ${allowNull}.`
        : quotingFor(value, typesOf(schema, language) ?? []);
    problems.push({ message: `The default ${fault.message}${remedy}`, from: schema, path: ['default'] });
  }
  return problems;
});

export default defineRule({
  description: "A schema's default is of the type that is declared beside it.",
  rationale:
    'The Schema Objects of AsyncAPI and OpenAPI require it, since generated code uses the default as a value of that type. JSON Schema draft-07 does not, so schemas in that format are left alone.',
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: defaultsHaveTheirType },
  examples: {
    bad: `
components:
  schemas:
    Seats:
      type: integer
      default: '1'`,
    good: `
components:
  schemas:
    Seats:
      type: integer
      default: 1`,
  },
});
