import { formatPointer } from '@asynclint/document';
import { check } from '@asynclint/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pathsIn, richDocument, withNode } from './rich.js';

const RUNS = Number(process.env.ASYNCLINT_TEST_RUNS ?? 500);

describe.each([
  [3, 'asynclint:asyncapi3/strict', 'asynclint:asyncapi3/spec'],
  [2, 'asynclint:asyncapi2', 'asynclint:asyncapi2'],
] as const)('a rich %i.x document', (major, ruleset, errorRules) => {
  const document = richDocument(major);
  const paths = pathsIn(document);

  it('is valid', async () => {
    const findings = await check(JSON.stringify(document), { ruleset: errorRules });
    expect(findings.filter(({ severity }) => severity === 0)).toEqual([]);
  });

  it(`makes no rule of ${ruleset} throw, whichever node is replaced by whichever value`, async () => {
    const path = fc.constantFrom(...paths);
    // Random keys would rarely be ones that a rule reads, and a random object would rarely be a working reference.
    const key = fc.constantFrom(
      '__proto__',
      'constructor',
      'toString',
      ...new Set(paths.map((at) => String(at.at(-1)))),
    );
    const small = fc.constantFrom(null, true, 0, -1, '', 'x', [], {}, [null], [[]], { toString: null });
    const value = fc.oneof(
      small,
      fc.jsonValue({ maxDepth: 2 }),
      fc.dictionary(key, small, { maxKeys: 3 }),
      path.map((at) => ({ $ref: `#${formatPointer(at)}` })),
    );
    const property = fc.asyncProperty(path, value, async (at, replacement) => {
      const findings = await check(withNode(document, at, replacement), { ruleset });
      expect(findings.map(({ message }) => message).filter((text) => text.includes('its function threw'))).toEqual([]);
    });
    await fc.assert(property, { seed: 3, numRuns: RUNS });
  });
});
