import { defineRule, modelOf, printValue, validateValues } from '@asynclint/rules';
import type { Declared, JsonObject, Problem, RuleContext } from '@asynclint/rules';
import { inOneBatch, mergedByFile } from '../checks/schemas/batch.js';
import type { Causes } from '../checks/schemas/causes.js';
import { languageInUse } from '../checks/schemas/languages.js';
import { fromDiff } from '../examples.js';

function problemOf(schema: JsonObject): Problem {
  const advising = (remedy: string): Problem => ({
    message: `"nullable" works only in OpenAPI schemas, so null is still refused here. ${remedy}`,
    from: schema,
    path: ['nullable'],
    on: 'key',
  });
  const { type, enum: values, allOf, anyOf, oneOf } = schema;
  const isPlain = (allOf ?? anyOf ?? oneOf ?? schema.const) === undefined && (type ?? values) !== undefined;
  if (!isPlain) return advising(`Use "anyOf" with this schema and { type: "null" } instead.`);
  const types = [type].flat();
  const steps = [
    ...(type === undefined || types.includes('null') ? [] : [`write type: ${printValue([...types, 'null'])}`]),
    ...(Array.isArray(values) && !values.includes(null) ? ['add null to "enum"'] : []),
  ];
  return advising(`In its place, ${steps.join(' and ') || 'allow null with the other keywords'}.`);
}

function nullableHasEffect(schemas: readonly Declared[], causes: Causes, { root }: RuleContext): Problem[] {
  const checks = schemas
    .filter((each) => languageInUse(each, modelOf(root)) !== 'openapi')
    .map(({ value, language }) => ({ schema: value, language, value: null }))
    .filter(({ schema }) => !causes.explain({ schema, keyword: 'nullable' }));
  const results = validateValues(checks);
  const refusing = checks.filter((_, index) => results[index]?.some(({ kind }) => kind === 'invalid'));
  return mergedByFile(
    refusing.map(({ schema }) => problemOf(schema)),
    (count) =>
      `"nullable" works only in OpenAPI schemas, so null is still refused in ${count} schemas of this file. Add "null" to the type of each, or give them OpenAPI's schemaFormat.`,
  );
}

export default defineRule({
  description: 'Only OpenAPI schemas use `nullable`.',
  rationale: `\`nullable\` is no keyword of the Schema Object or of JSON Schema. Validators ignore it, and refuse the null
that it was meant to allow. A schema that allows null anyway is left alone, and so is one that an OpenAPI schema refers
to, or where an error on a null example or default says the same. More than ten in one file are one finding.`,
  severity: 'warn',
  applyTraits: false,
  given: '#Schema',
  then: { function: inOneBatch(({ nullable }) => nullable === true, nullableHasEffect) },
  examples: fromDiff(`
  components:
    schemas:
      Berth:
-       type: string
-       nullable: true
+       type: [string, 'null']`),
});
