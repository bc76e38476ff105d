import { setEntry, type Container } from '@asynclint/document';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { AVRO, OPENAPI, PROTO3, findingsOf } from './documents.js';

const message = (payload: object, example: unknown): object => ({ payload, examples: [{ payload: example }] });
const fields = [
  {
    name: 'a',
    type: ['null', { type: 'enum', name: 'E', symbols: ['A'], default: 'A', aliases: ['O'] }],
    default: null,
  },
  { name: 'b', type: { type: 'map', values: { type: 'fixed', name: 'F', size: 1 } }, order: 'ignore' },
];
const schema = {
  type: 'object',
  discriminator: 'a',
  required: ['a'],
  properties: { a: { enum: ['x'], pattern: 'x', default: 'x' }, b: { items: [{ multipleOf: 1 }], uniqueItems: true } },
  patternProperties: { '^c': { not: { const: 2 } } },
  dependencies: { a: ['b'] },
  allOf: [{ oneOf: [{ type: 'object' }, { $ref: '#/components/schemas/S/properties/a' }] }],
};
const COMPONENTS = {
  schemas: { S: schema, P: { schemaFormat: PROTO3, schema: 'message A {}' } },
  messages: {
    plain: {
      ...message({ $ref: '#/components/schemas/S' }, { a: 'x', b: [1], c: 1 }),
      traits: [{ headers: { type: 'object' } }],
    },
    avro: message(
      { schemaFormat: AVRO, schema: { type: 'record', name: 'R', namespace: 'n', fields } },
      { a: 'A', b: { k: 'x' } },
    ),
    openapi: message({ schemaFormat: OPENAPI, schema: { type: 'number', nullable: true } }, null),
  },
};

function entriesOf(value: unknown): [Container, string][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, child]): [Container, string][] => [
    [value as Container, key],
    ...entriesOf(child),
  ]);
}

const lint = (components: object): Promise<string[]> =>
  findingsOf(JSON.stringify({ asyncapi: '3.0.0', info: { title: 'Test', version: '1' }, components }));

it('no schema rule throws when any node is replaced by any value', async () => {
  expect(await lint(COMPONENTS)).toEqual([]);
  const awkward = fc.constantFrom<unknown>(
    null,
    [],
    [null],
    { toString: 1 },
    { $ref: '#/nowhere' },
    { $ref: '#/components' },
    { $ref: true },
  );
  const place = fc.nat(entriesOf(COMPONENTS).length - 1);
  const survives = fc.asyncProperty(place, fc.oneof(awkward, fc.jsonValue({ maxDepth: 2 })), async (index, value) => {
    const components = structuredClone(COMPONENTS);
    const [holder, key] = entriesOf(components)[index] ?? [[], '0'];
    setEntry(holder, key, value);
    expect((await lint(components)).join('\n')).not.toContain('threw');
  });
  await fc.assert(survives, { seed: 3, numRuns: 200 });
});
