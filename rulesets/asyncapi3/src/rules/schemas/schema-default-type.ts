import { modelOf, typeFault, typesOf } from '@asynclint/asyncapi';
import { isReference, type Change } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';

/** Adds or removes quotes, where that is all that is wrong. */
function fixFor(value: unknown, types: readonly string[]): Change | undefined {
  if (typeof value === 'number' || typeof value === 'boolean')
    return types.includes('string') ? { quote: true } : undefined;
  if (typeof value !== 'string') return undefined;
  if (types.includes('boolean') && (value === 'true' || value === 'false')) return { value: value === 'true' };
  const number = Number(value);
  const fits = types.includes('number')
    ? Number.isFinite(number)
    : types.includes('integer') && Number.isInteger(number);
  return fits && String(number) === value ? { value: number } : undefined;
}

const defaultsHaveTheirType = defineFunction((root) => {
  const problems: Problem[] = [];
  for (const { value: schema, language } of modelOf(root).objects('Schema')) {
    const { default: value } = schema;
    if (value === undefined || language === 'draft-07' || isReference(value)) continue;
    const fault = typeFault(schema, value, language);
    if (!fault) continue;
    const fix = fixFor(value, typesOf(schema, language) ?? []);
    const allowNull = language === 'openapi' ? 'add "nullable: true"' : "add 'null' to the type";
    const remedy =
      value === null && schema.nullable !== true
        ? ` Remove it, or ${allowNull}.`
        : fix && 'value' in fix
          ? ' Remove the quotes.'
          : '';
    problems.push({ message: `The default ${fault.message}${remedy}`, from: schema, path: ['default'], fix });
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
