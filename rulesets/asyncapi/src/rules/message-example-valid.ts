import {
  AvroLinker,
  AvroParts,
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

/** A list of examples that many messages share multiplies, so a small document can ask for millions. */
const MOST_CHECKS = 100_000;

const TOO_MANY: Mismatch = {
  path: [],
  kind: 'unchecked',
  message: `was not checked, nor were those after it: the limit is ${MOST_CHECKS} examples.`,
};

/** Whether a trait that could not be read may have a say in a field's schema. */
function dependsOnUnreadTrait(message: JsonObject, field: Field, major: number): boolean {
  if (field === 'payload' && major !== 2) return false;
  const traits: unknown[] = Array.isArray(message.traits) ? message.traits : [];
  return originOf(message)?.incomplete === true || traits.some((trait) => isBroken(entryOf(trait, field)));
}

function checksOf(root: unknown): ExampleCheck[] {
  const model = modelOf(root);
  const major = versionOf(root)?.major ?? 3;
  const avroParts = new AvroParts();
  const checks: ExampleCheck[] = [];
  for (const { value: message } of model.objects('Message')) {
    if (checks.length > MOST_CHECKS) break;
    if (!Array.isArray(message.examples)) continue;
    for (const field of ['payload', 'headers'] as const) {
      if (
        message[field] === undefined ||
        model.strays.has(message, field) ||
        dependsOnUnreadTrait(message, field, major)
      )
        continue;
      const schema = schemaOfMessage(message, field, major);
      if (field === 'headers' && typesOtherThanMap(schema, avroParts)) continue;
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

/** The Avro schemas that the parser refuses, or that have a part of one that it does. */
async function invalidAmong(schemas: ReadonlySet<unknown>): Promise<Set<unknown>> {
  if (schemas.size === 0) return new Set();
  const check = await loadAvroCheck();
  const parts = new AvroParts();
  const invalid = new Map<AvroLinker, unknown>();
  for (const schema of schemas) {
    const linked = new AvroLinker(schema, parts);
    // The most lenient version will do: a union's default has no bearing on an example.
    if (check(linked, '1.12').length > 0 || [...linked.lenders].some((lender) => invalid.has(lender)))
      invalid.set(linked, schema);
  }
  return new Set(invalid.values());
}

const examplesFit = defineFunction(async (root) => {
  const checks = checksOf(root);
  const results = [...validateValues(checks.slice(0, MOST_CHECKS)), [TOO_MANY]];
  const failed = checks.flatMap((check, index) => (results[index] ?? []).map((mismatch) => ({ check, mismatch })));
  const avro = failed.filter(({ check }) => check.language === 'avro').map(({ check }) => check.schema);
  const invalid = await invalidAmong(new Set(avro));
  return failed
    .filter(({ check }) => !invalid.has(check.schema))
    .map(({ check, mismatch }) => problemOf(check, mismatch));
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
