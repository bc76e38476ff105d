import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { validateValues } from '../../src/index.js';

const NAMES = ['a', 'b', 'ab', 'c'];
const NUMBERS = [-1, 0, 1, 1.5, 2, 3, 4];
const OTHERS = [null, true, false, '', '😀'];
const SCALARS = [...NAMES, ...NUMBERS, ...OTHERS];

/** Lists whose items are equal, or nearly so, which random lists rarely are. */
const REPEATING = [
  [1, 2, 1],
  [1, '1'],
  [0, false, null],
  [[1], [1]],
  [[], {}],
  [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  [{ a: 1 }, { a: 2 }],
];

const name = fc.constantFrom(...NAMES);
const number = fc.constantFrom(...NUMBERS);
const count = fc.nat(3);
const names = fc.uniqueArray(name, { maxLength: 2 });
const pattern = fc.constantFrom('^a', 'b$', '^.$');
const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'null', 'object', 'array');

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(name, number, fc.constantFrom(...OTHERS)),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

type Part = fc.Arbitrary<Record<string, unknown>>;

/** For each keyword of the list, a schema that has only that keyword. */
const alone = (list: string, shape: fc.Arbitrary<unknown>): Record<string, Part> =>
  Object.fromEntries(list.split(' ').map((keyword) => [keyword, shape.map((held) => ({ [keyword]: held }))]));

// Under `not` and `if`, ajv wrongly skips these two keywords for a list that is shorter than a tuple beside them.
const misleadsAjv = (schema: Record<string, unknown>): boolean =>
  Array.isArray(schema.items) && ('contains' in schema || 'uniqueItems' in schema);

const merged = (part: Part) =>
  fc
    .array(part, { minLength: 1, maxLength: 3 })
    .map((parts) => Object.assign({}, ...parts))
    .filter((schema) => !misleadsAjv(schema));

const PLAIN = {
  ...alone('type', fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 }))),
  ...alone('const', value),
  ...alone('enum', fc.array(value, { minLength: 1, maxLength: 3 })),
  ...alone('multipleOf', fc.constantFrom(0.5, 1, 2)),
  ...alone('uniqueItems', fc.boolean()),
  ...alone('required', names),
  ...alone('pattern', pattern),
  ...alone('minimum maximum exclusiveMinimum exclusiveMaximum', number),
  ...alone('minLength maxLength minItems maxItems minProperties maxProperties', count),
};

function nesting(inner: fc.Arbitrary<unknown>): Record<string, Part> {
  const list = fc.array(inner, { minLength: 1, maxLength: 3 });
  const properties = fc.dictionary(name, inner, { maxKeys: 3 });
  const patternProperties = fc.dictionary(pattern, inner, { maxKeys: 2 });
  return {
    ...alone('properties', properties),
    ...alone('patternProperties', patternProperties),
    ...alone('dependencies', fc.dictionary(name, fc.oneof(names, inner), { maxKeys: 2 })),
    ...alone('items', fc.oneof(inner, list)),
    ...alone('allOf anyOf oneOf', list),
    ...alone('propertyNames contains not', inner),
    // The meaning of these depends on the keywords beside them.
    additionalProperties: fc.record(
      { properties, patternProperties, additionalProperties: inner },
      { requiredKeys: ['additionalProperties'] },
    ),
    additionalItems: fc.record({ items: list, additionalItems: inner }),
    if: fc.record({ if: inner, then: inner, else: inner }, { requiredKeys: ['if'] }),
    then: fc.record({ if: inner, then: inner }),
    else: fc.record({ if: inner, else: inner }),
  };
}

const plain = fc.oneof(...Object.values(PLAIN));
const flat = fc.oneof(merged(plain), merged(plain), fc.boolean());

const { schema } = fc.letrec((tie) => {
  const nested = fc.oneof(...Object.values(nesting(tie('schema'))));
  return { schema: fc.oneof({ maxDepth: 3 }, flat, merged(fc.oneof(nested, nested, plain))) };
});

const ajv = new Ajv({ strict: false, validateSchema: false, allErrors: true, code: { optimize: false } });

function acceptedByAjv(written: unknown, values: unknown[]): boolean[] {
  const accepts = ajv.compile(written as object);
  return values.map((each) => accepts(each));
}

function expectAgreement(written: unknown, values: unknown[]): void {
  const results = validateValues(values.map((each) => ({ value: each, schema: written, language: 'draft-07' })));
  expect(results.map((mismatches) => mismatches.length === 0)).toEqual(acceptedByAjv(written, values));
}

it('finds a mismatch in just the values that ajv rejects', () => {
  const values = fc.array(value, { minLength: 15, maxLength: 15 });
  fc.assert(fc.property(schema, values, expectAgreement), { seed: 7, numRuns: 300 });
});

// In a random schema most keywords never decide the result, so each also gets schemas of its own.
it.each(Object.entries({ ...PLAIN, ...nesting(flat) }))('agrees with ajv where %s decides', (keyword, part) => {
  const values = [...SCALARS, ...REPEATING, ...fc.sample(value, { seed: 7, numRuns: 80 })];
  let decided = 0;
  const agrees = fc.property(part, (written) => {
    expectAgreement(written, values);
    const without = acceptedByAjv({ ...written, [keyword]: undefined }, values);
    if (acceptedByAjv(written, values).some((isAccepted, index) => isAccepted !== without[index])) decided++;
  });
  fc.assert(agrees, { seed: 7, numRuns: 25 });
  expect(decided, `schemas in which ${keyword} decides a value`).toBeGreaterThan(2);
});
