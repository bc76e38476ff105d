import { validateValues } from '@asynclint/asyncapi';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const name = fc.constantFrom('a', 'b', 'ab', 'c');
const number = fc.constantFrom(-1, 0, 1, 1.5, 2, 3, 4);
const count = fc.nat(3);
const names = fc.uniqueArray(name, { maxLength: 2 });
const pattern = fc.constantFrom('^a', 'b$', '^.$');
const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'null', 'object', 'array');

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(name, number, fc.constantFrom(null, true, false, '', '😀')),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

const { schema } = fc.letrec((tie) => {
  const keywords = (shapes: Record<string, fc.Arbitrary<unknown>>) =>
    fc.oneof(...Object.entries(shapes).map(([keyword, shape]) => shape.map((held) => ({ [keyword]: held }))));
  const all = (list: string, shape: fc.Arbitrary<unknown>) =>
    Object.fromEntries(list.split(' ').map((keyword) => [keyword, shape]));
  const merged = (part: fc.Arbitrary<object>) =>
    fc.array(part, { minLength: 1, maxLength: 3 }).map((parts): object => Object.assign({}, ...parts));
  const inner = tie('schema');
  const list = fc.array(inner, { minLength: 1, maxLength: 3 });
  const plain = keywords({
    type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
    const: value,
    enum: fc.array(value, { minLength: 1, maxLength: 3 }),
    multipleOf: fc.constantFrom(0.5, 1, 2),
    uniqueItems: fc.boolean(),
    required: names,
    pattern,
    ...all('minimum maximum exclusiveMinimum exclusiveMaximum', number),
    ...all('minLength maxLength minItems maxItems minProperties maxProperties', count),
  });
  const nesting = fc.oneof(
    {
      weight: 5,
      arbitrary: keywords({
        properties: fc.dictionary(name, inner, { maxKeys: 3 }),
        patternProperties: fc.dictionary(pattern, inner, { maxKeys: 2 }),
        dependencies: fc.dictionary(name, fc.oneof(names, inner), { maxKeys: 2 }),
        items: inner,
        ...all('allOf anyOf oneOf', list),
        ...all('additionalProperties propertyNames contains not', inner),
      }),
    },
    fc.record({ if: inner, then: inner, else: inner }, { requiredKeys: ['if'] }),
    fc.record({ items: list, additionalItems: inner }, { requiredKeys: ['items'] }),
  );
  return {
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(merged(plain), merged(plain), fc.boolean()),
      merged(fc.oneof(nesting, nesting, plain)),
    ),
  };
});

it('finds a mismatch in just the values that ajv rejects', () => {
  const ajv = new Ajv({ strict: false, validateSchema: false, allErrors: true, code: { optimize: false } });
  const agrees = fc.property(schema, fc.array(value, { minLength: 15, maxLength: 15 }), (written, values) => {
    const accepts = ajv.compile(written as object);
    const results = validateValues(values.map((each) => ({ value: each, schema: written, language: 'draft-07' })));
    expect(results.map((mismatches) => mismatches.length === 0)).toEqual(values.map((each) => accepts(each)));
  });
  fc.assert(agrees, { seed: 7, numRuns: 300 });
});
