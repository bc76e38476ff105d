import {
  AvroLinker,
  describePath,
  loadAvroCheck,
  modelOf,
  schemaOfMessage,
  validateValues,
  versionOf,
} from '@asynclint/asyncapi';
import type { Mismatch, ValueCheck } from '@asynclint/asyncapi';
import { entryOf, follow, isBroken, isObject, originOf, type JsonObject } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { typesOtherThanMap } from './message-headers-map.js';

type Field = 'payload' | 'headers';

interface ExampleCheck extends ValueCheck {
  readonly example: JsonObject;
  readonly field: Field;
}

/** Whether a trait that could not be read may have a say in a field's schema. */
function dependsOnUnreadTrait(message: JsonObject, field: Field, major: number): boolean {
  if (field === 'payload' && major !== 2) return false;
  const traits: unknown[] = Array.isArray(message.traits) ? message.traits : [];
  return originOf(message)?.incomplete === true || traits.some((trait) => isBroken(entryOf(trait, field)));
}

function checksOf(root: unknown): ExampleCheck[] {
  const model = modelOf(root);
  const major = versionOf(root)?.major ?? 3;
  const checks: ExampleCheck[] = [];
  for (const { value: message } of model.objects('Message')) {
    if (!Array.isArray(message.examples)) continue;
    for (const field of ['payload', 'headers'] as const) {
      if (
        message[field] === undefined ||
        model.strays.has(message, field) ||
        dependsOnUnreadTrait(message, field, major)
      )
        continue;
      const schema = schemaOfMessage(message, field, major);
      if (field === 'headers' && typesOtherThanMap(schema)) continue;
      for (const example of message.examples.map(follow).filter(isObject)) {
        const value = example[field];
        if (field === 'headers' ? isObject(value) : value !== undefined)
          checks.push({ ...schema, value, example, field });
      }
    }
  }
  return checks;
}

function problemOf({ example, field, value }: ExampleCheck, { path, on, message, kind, cause }: Mismatch): Problem {
  const isJsonText =
    path.length === 0 && typeof value === 'string' && cause?.keyword === 'type' && /^\s*[{[]/.test(value);
  const text = `The example's ${describePath(field, path)} ${message}${isJsonText ? ' Write it as YAML or JSON, not as text in a string.' : ''}`;
  const inExample = { from: example, path: [field, ...path], on };
  const inSchema = cause && { from: cause.schema, path: [cause.keyword] };
  if (kind === 'runaway')
    return { message: text, ...inSchema, related: [{ message: 'The example is here.', ...inExample }] };
  const related = inSchema && [{ message: 'The schema says so here.', ...inSchema }];
  return { message: text, ...inExample, related, severity: kind === 'invalid' ? 'error' : 'warn' };
}

const examplesFit = defineFunction(async (root) => {
  const checks = checksOf(root);
  const results = validateValues(checks);
  const avro = new Set(
    checks.filter(({ language }, index) => language === 'avro' && results[index]?.length).map(({ schema }) => schema),
  );
  const faultsOf = avro.size > 0 ? await loadAvroCheck() : () => [];
  const invalid = new Set([...avro].filter((schema) => faultsOf(new AvroLinker(schema), '1.12').length > 0));
  return checks.flatMap((check, index) =>
    invalid.has(check.schema) ? [] : (results[index] ?? []).map((mismatch) => problemOf(check, mismatch)),
  );
});

export default defineRule({
  description: "A message's examples fit its payload and headers.",
  rationale:
    'Examples are copied into tests, mocks and documentation, so a wrong one spreads. They are checked after traits are applied, against the Schema Object, JSON Schema draft-07, OpenAPI 3.0 and Avro, whose unions may be plain or wrapped. What only some readers refuse is a warning: a value that misses its `format`, or a field that an Avro record does not have. A `pattern` that backtracks without end on an example is an error.',
  severity: 'error',
  given: '$',
  then: { function: examplesFit },
  examples: {
    bad: `
components:
  messages:
    departed:
      payload:
        properties:
          seats: { type: integer }
      examples:
        - payload: { seats: many }`,
    good: `
components:
  messages:
    departed:
      payload:
        properties:
          seats: { type: integer }
      examples:
        - payload: { seats: 120 }`,
  },
});
