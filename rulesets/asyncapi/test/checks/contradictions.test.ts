import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CONTRADICTING_KEYWORDS, contradictionsAmong } from '../../src/checks/schemas/contradictions.js';

it('finds no contradiction in a schema without one of the keywords that are listed for it', () => {
  const bounds = ['imum', 'Length', 'Items', 'Properties'].flatMap((ending) => [`min${ending}`, `max${ending}`]);
  const keyword = fc.constantFrom(...bounds, 'exclusiveMinimum', 'exclusiveMaximum', 'const', 'enum', 'required');
  const type = fc.constantFrom('string', 'number', 'array', 'object');
  const entries = fc.dictionary(keyword, fc.constantFrom(1, 5, ['a'], [2]), { maxKeys: 3 });
  const schemas = fc
    .sample(fc.tuple(type, entries), { seed: 1, numRuns: 5000 })
    .map(([type, rest]) => ({ type, ...rest }));
  const contradictory = schemas.filter((schema) => contradictionsAmong([schema]).length > 0);
  expect(contradictory.length).toBeGreaterThan(100);
  expect(contradictory.filter((schema) => !CONTRADICTING_KEYWORDS.some((key) => key in schema))).toEqual([]);
});
