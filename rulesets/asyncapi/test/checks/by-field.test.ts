import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FORMATS } from '../../src/checks/structure/formats.js';
import { loadShapes } from '../../src/checks/structure/load.js';
import { fieldsOf, type Shape } from '../../src/checks/structure/shape.js';

const VALUES = [0, -1, 1.5, true, null, '', 'string', '(', [], ['a', 'a'], ['string'], [{}], {}, { a: 1 }, { a: {} }];

it.each(['asyncapi', 'draft-07', '2019-09', '2020-12', 'openapi'])(
  'checking a schema in %s field by field finds what ajv finds in the whole',
  async (language) => {
    const { outline, validate } = (await loadShapes(`schema-${language}`))?.get('Schema') as Shape;
    const whole = new Ajv({ allErrors: true, strict: false, formats: FORMATS }).compile(outline);
    const key = fc.constantFrom(...fieldsOf(outline), 'x-own', 'unknown', 'constructor');
    const value = fc.constantFrom<unknown>(...VALUES);
    const verdicts = new Set<boolean>();
    fc.assert(
      fc.property(fc.oneof(value, fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true })), (schema) => {
        const fits = validate(schema);
        verdicts.add(fits);
        expect(fits).toBe(whole(schema));
        if (!fits) expect(validate.errors?.map((e) => e.schemaPath)).toEqual(whole.errors?.map((e) => e.schemaPath));
      }),
      { seed: 15, numRuns: 1000 },
    );
    expect(verdicts.size).toBe(2);
  },
);
