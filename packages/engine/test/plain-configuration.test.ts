import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkDefinition } from '../src/rulesets/validate.js';

function faultIn(definition) {
  try {
    checkDefinition(definition, (path, message) => {
      throw new Error(`${path.join('.')}: ${message}`);
    });
    return undefined;
  } catch (error) {
    return error.message;
  }
}

it('a configuration that only chooses rules is judged as it is with a further key, which takes the schema', () => {
  const value = fc.constantFrom('a', 'warn', 'off', 'eror', true, 1, 7, null);
  const definition = fc.record(
    {
      extends: fc.oneof(value, fc.array(fc.oneof(value, fc.array(value, { maxLength: 2 })), { maxLength: 2 })),
      rules: fc.oneof(value, fc.dictionary(fc.constantFrom('x', 'y'), value), fc.constant([])),
    },
    { requiredKeys: ['extends'] },
  );
  fc.assert(
    fc.property(definition, (plain) => {
      expect(faultIn(plain)).toBe(faultIn({ ...plain, description: 'A' }));
    }),
    { seed: 5, numRuns: 200 },
  );
  expect(faultIn({ extends: 'a', rules: { x: 'eror' } })).toContain('rules.x');
  expect(faultIn({ extends: ['a', 'b'], rules: { x: 'warn', y: false } })).toBeUndefined();
});
