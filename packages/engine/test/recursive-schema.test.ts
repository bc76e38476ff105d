import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';

/** Each schema refers to the next three, so the last is reached by more routes than can be counted. */
const tangled = (last: string): string =>
  `components:\n  schemas:\n${Array.from({ length: 200 }, (_, n) => {
    const links = [1, 2, 3].map((step) => `p${step}: { $ref: '#/components/schemas/S${Math.min(n + step, 200)}' }`);
    return `    S${n}: { type: object, properties: { ${links.join(', ')} } }\n`;
  }).join('')}    S200: ${last}`;

const typed = (self: object) => ({ required: ['type'], properties: { properties: { additionalProperties: self } } });

it.each([
  ['itself', typed({ $ref: '#' })],
  [
    'a definition',
    {
      $ref: '#/definitions/a',
      definitions: { a: typed({ $ref: '#/definitions/b' }), b: typed({ $ref: '#/definitions/a' }) },
    },
  ],
  [
    'what it has evaluated',
    {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      $ref: '#/$defs/a',
      unevaluatedProperties: false,
      $defs: { a: { anyOf: [typed({ $ref: '#' })], properties: { type: true } } },
    },
  ],
])('looks at a shared node once with a schema that refers to %s', async (_, schema) => {
  for (const allErrors of [false, true]) {
    const then = { function: 'schema', functionOptions: { schema, allErrors } };
    const ruleset = { rules: { typed: { given: '$.components.schemas.S0', then } } };
    expect(await check(tangled('{ type: string }'), { ruleset })).toEqual([]);
    expect((await check(tangled('{}'), { ruleset })).map(({ line }) => line)).toContain(203);
  }
});
