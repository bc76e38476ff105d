import { isObject, type JsonObject } from '@asynclint/document';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compareSchemas, schemaOf, validateValues } from '../../src/index.js';

type Schema = JsonObject | boolean;

const NAMES = ['a', 'b', 'c'];
const SCALARS = [null, true, false, -1, 0, 0.5, 1, 2, 2.5, 3, 4, 6, '', 'a', 'b', 'ab', 'abc', 'bbbb'];

const small = fc.integer({ min: 0, max: 4 });
const size = fc.integer({ min: 0, max: 3 });
const names = fc.subarray(NAMES);

/** A schema of one type, with each of some keywords or without it. */
const typed = (type: fc.Arbitrary<unknown>, keywords: Record<string, fc.Arbitrary<unknown>>): fc.Arbitrary<Schema> =>
  fc
    .tuple(type, fc.record(keywords, { requiredKeys: [] }), fc.subarray(Object.keys(keywords)))
    .map(([name, all, kept]) => ({
      type: name,
      ...Object.fromEntries(
        Object.entries(all).filter(([keyword]) => kept.includes(keyword) || keyword === 'properties'),
      ),
    }));

const { schema: schemas } = fc.letrec<{ schema: Schema }>((tie) => {
  const schema = tie('schema');
  const some = fc.array(schema, { minLength: 1, maxLength: 3 });
  const bounds = { minimum: small, maximum: small, exclusiveMinimum: small, exclusiveMaximum: small };
  const scalar = fc.oneof(
    typed(fc.constantFrom('integer', 'number', ['integer', 'null']), {
      ...bounds,
      multipleOf: fc.constantFrom(0.5, 1, 2, 3),
    }),
    typed(fc.constantFrom('string', ['string', 'number']), {
      minLength: size,
      maxLength: size,
      pattern: fc.constantFrom('^a', 'b$'),
    }),
    fc.subarray(SCALARS, { minLength: 1, maxLength: 3 }).map((values) => ({ enum: values })),
    fc.constantFrom<Schema>({ const: 'a' }, { const: 1 }, { type: 'boolean' }, { type: 'null' }, true, false),
  );
  const object = typed(fc.constant('object'), {
    properties: fc.dictionary(fc.constantFrom(...NAMES), schema, { noNullPrototype: true }),
    required: names,
    additionalProperties: fc.oneof(fc.constant(false), scalar.filter(isObject)),
    minProperties: size,
    maxProperties: size,
  });
  const array = typed(fc.constant('array'), {
    items: fc.oneof(schema, some),
    additionalItems: scalar,
    minItems: size,
    maxItems: size,
    uniqueItems: fc.boolean(),
  });
  const combined = fc
    .tuple(fc.constantFrom('allOf', 'anyOf', 'oneOf'), some)
    .map(([keyword, all]) => ({ [keyword]: all }));
  return { schema: fc.oneof({ maxDepth: 3 }, scalar, object, object, array, combined, combined) };
});

type Pick = <T>(options: readonly T[]) => T;

/** The same schema with a few parts dropped or replaced, since two unrelated ones are seldom compatible. */
function edited(schema: unknown, other: Schema, pick: Pick): unknown {
  if (Array.isArray(schema)) return schema.map((item) => edited(item, other, pick));
  if (!isObject(schema)) return schema;
  const edit = pick(['keep', 'keep', 'keep', 'keep', 'keep', 'replace', 'anyOf', 'oneOf', 'allOf']);
  if (edit === 'replace') return other;
  const entries = Object.entries(schema).flatMap(([keyword, value]) => {
    // A writer with properties or items and no type is taken to send no other type, which a validator would allow.
    if (value !== 'object' && value !== 'array' && pick([0, 1, 2, 3, 4]) === 0) return [];
    if (keyword === 'properties')
      return [
        [
          keyword,
          Object.fromEntries(Object.entries(value as object).map(([name, each]) => [name, edited(each, other, pick)])),
        ],
      ];
    const isSize = typeof value === 'number' && /^(min|max|exclusive)/.test(keyword);
    return [[keyword, isSize ? Math.max(0, value + pick([-1, 0, 1])) : edited(value, other, pick)]];
  });
  return edit === 'keep' ? Object.fromEntries(entries) : { [edit]: [Object.fromEntries(entries), other] };
}

/** A value that may pass the schema. As the comparison assumes, it has only properties that the schema provides for. */
function candidate(schema: unknown, pick: Pick): unknown {
  if (!isObject(schema)) return pick([...SCALARS, {}, [], [1, 1]]);
  const { type, items, additionalItems, properties = {}, additionalProperties, required = [] } = schema;
  const branches = (schema.allOf ?? schema.anyOf ?? schema.oneOf) as unknown[] | undefined;
  if (branches) {
    const values = branches.map((branch) => candidate(branch, pick));
    if (schema.allOf && values.every(isObject)) return Object.assign({}, ...values);
    const index = pick([...branches.keys()]);
    // An object that fails its own branch might pass another by properties which that one does not declare.
    return typeof values[index] === 'object' ? (passing([values[index]], branches[index])[0] ?? null) : values[index];
  }
  if (type === 'array' || (type === undefined && items !== undefined)) {
    const item = (index: number): unknown => (Array.isArray(items) ? (items[index] ?? additionalItems) : items);
    return Array.from({ length: pick([0, 1, 2, 3, 4]) }, (_, index) => candidate(item(index), pick));
  }
  if (Array.isArray(schema.enum)) return pick(schema.enum) ?? null;
  if (type !== 'object' && !schema.properties && !schema.required) {
    const ofType = SCALARS.filter((value) => typeof value === (type === 'integer' ? 'number' : type));
    return schema.const ?? pick(ofType.length > 0 ? ofType : SCALARS);
  }
  const declared = properties as JsonObject;
  const optional =
    isObject(additionalProperties) && Object.keys(additionalProperties).length > 0
      ? [...NAMES, 'z']
      : Object.keys(declared);
  const sent = [...(required as string[]), ...optional.filter(() => pick([true, false]))];
  return Object.fromEntries(sent.map((name) => [name, candidate(declared[name] ?? additionalProperties, pick)]));
}

/** A writer whose `oneOf` has overlapping branches is taken to mean `anyOf`, and then so is the reader. */
const withoutOneOf = (schema: unknown): unknown => JSON.parse(JSON.stringify(schema).replaceAll('"oneOf"', '"anyOf"'));

function passing(values: unknown[], schema: unknown): unknown[] {
  const mismatches = validateValues(values.map((value) => ({ value, schema, language: 'draft-07' })));
  return values.filter((_, index) => !mismatches[index]?.some(({ kind }) => kind === 'invalid'));
}

it('calls a pair compatible only if the messages of the writer pass the reader', () => {
  const seen = { compatible: 0, incompatible: 0, messages: 0 };
  const numRuns = 1000;
  fc.assert(
    fc.property(schemas, schemas, fc.integer({ min: 1, max: 2 ** 30 }), (base, other, seed) => {
      let state = seed;
      const pick: Pick = (options) => options[(state = (state * 48271) % 2147483647) % options.length] as never;
      const pair = [base, edited(base, other, pick)];
      const [writer, reader] = pick([true, false]) ? pair : pair.reverse();
      if (JSON.stringify(writer) === JSON.stringify(reader)) return;
      if (
        compareSchemas(schemaOf({ payload: writer }, 'payload'), schemaOf({ payload: reader }, 'payload')).length > 0
      ) {
        seen.incompatible++;
        return;
      }
      const messages = passing(
        Array.from({ length: 20 }, () => candidate(writer, pick)),
        writer,
      );
      seen.compatible++;
      seen.messages += messages.length;
      const oracle = JSON.stringify(writer).includes('oneOf') ? withoutOneOf(reader) : reader;
      expect(passing(messages, oracle), JSON.stringify({ writer, reader })).toEqual(messages);
    }),
    { seed: 7, numRuns },
  );
  expect(seen.compatible).toBeGreaterThan(numRuns / 5);
  expect(seen.incompatible).toBeGreaterThan(numRuns / 10);
  expect(seen.messages).toBeGreaterThan(numRuns * 2);
});
