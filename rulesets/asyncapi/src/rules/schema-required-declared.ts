import { modelOf } from '@asynclint/asyncapi';
import { didYouMean, follow, hasEntry, originOf, printValue, type JsonObject } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { addTo, collapsed, listed } from '../checks/merge-repeated.js';
import { Companions } from '../checks/schemas/related-schemas.js';
import { namesAllProperties, propertyIn, propertyNamesIn } from '../checks/schemas/properties.js';

/** A suggestion takes a pass over the properties, which a flood of faults must not multiply. */
const MOST_SUGGESTIONS = 5;

function declaresAll(schema: JsonObject, required: unknown[]): boolean {
  const properties = follow(schema.properties);
  for (const name of required) if (typeof name === 'string' && !hasEntry(properties, name)) return false;
  return true;
}

function problemsOf(schemas: JsonObject[], companions: Companions): Problem[] {
  const [schema] = schemas as [JsonObject];
  const required = schema.required as unknown[];
  const found = schemas.map((each) => companions.of(each));
  if (found.includes(undefined) || companions.isCondition(schema)) return [];
  const parts = found.flatMap((each) => [...(each ?? [])]);
  // A subtype cannot declare a property for its base, so a discriminator does not open the schema here.
  const plain = parts.map((part) => (part.discriminator ? { ...part, discriminator: undefined } : part));
  if (!namesAllProperties(plain)) return [];
  // An undeclared discriminator is a violation of the specification, and is reported as one.
  const isMissing = (name: unknown): name is string =>
    typeof name === 'string' && name !== schema.discriminator && propertyIn(parts, name).length === 0;
  const missing = [...required.entries()].filter((entry): entry is [number, string] => isMissing(entry[1]));
  if (missing.length === 0) return [];
  const taken = new Set(required);
  const optional = missing.length > MOST_SUGGESTIONS ? [] : propertyNamesIn(parts).filter((name) => !taken.has(name));
  const problems = missing.map(([index, name]): Problem => {
    const remedy = didYouMean(name, optional) || ' Declare it, or take it out of "required".';
    const message = `${printValue(name)} is required, but is not among the properties.${remedy}`;
    return { message, from: schema, path: ['required', index] };
  });
  const names = listed(missing.map(([, name]) => printValue(name)));
  const summary = `${names} are required, but are not among the properties. Declare them, or take them out of "required".`;
  return collapsed(problems, summary, 2);
}

const requiredAreDeclared = defineFunction((root) => {
  const model = modelOf(root);
  const schemas = model.objects('Schema');
  const suspects = new Set<unknown>();
  for (const { value } of schemas) {
    const { required } = value;
    if (Array.isArray(required) && !declaresAll(value, required)) suspects.add(originOf(required)?.source);
  }
  if (suspects.size === 0) return undefined;
  // Headers that are merged with a trait's are several schemas with one list. Any of them may declare a name.
  const holders = new Map<unknown, JsonObject[]>();
  for (const { value } of schemas) {
    const list = originOf(value.required)?.source;
    if (list && suspects.has(list)) addTo(holders, list, value);
  }
  const companions = new Companions(model);
  return [...holders.values()].flatMap((each) => problemsOf(each, companions));
});

export default defineRule({
  description: 'Each name in `required` is a declared property.',
  rationale: `A required name that \`properties\` lacks is usually misspelt, or left over from a rename. Validators then
reject every real message, and code generators leave the field out.

A property counts if any schema for the same value declares it, through \`allOf\`, \`oneOf\`, \`anyOf\`, references or
traits. Schemas that declare no properties, or that provide for others with \`additionalProperties\` or
\`patternProperties\`, are left alone.`,
  severity: 'warn',
  given: '$',
  then: { function: requiredAreDeclared },
  examples: {
    bad: `
components:
  schemas:
    Sailing:
      required: [vesselID]
      properties:
        vesselId:
          type: string`,
    good: `
components:
  schemas:
    Sailing:
      required: [vesselId]
      properties:
        vesselId:
          type: string`,
  },
});
