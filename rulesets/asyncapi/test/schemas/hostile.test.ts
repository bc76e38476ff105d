import { validateValue } from '@asynclint/asyncapi';
import { expect, it } from 'vitest';
import { AVRO, findingsOf, inFormat, marked, withExamples } from './documents.js';

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const nested = (depth: number, leaf: unknown, wrap: (inner: unknown) => unknown): unknown =>
  times(depth, () => 0).reduce<unknown>(wrap, leaf);
const RUNAWAY = `${'a'.repeat(60)}!`;

it('reports a pattern that backtracks once, and checks the other examples', async () => {
  const messages = await marked(`
components:
  messages:
    m:
      payload:
        type: string
        pattern: ^(a+)+$ # <- message-example-valid
      examples:
${times(200, (index) => `        - payload: ${RUNAWAY}${index}`).join('\n')}
        - payload: [] # <- message-example-valid`);
  expect(messages[0]).toContain('backtracks without end');
});

it('gives up on a document with many such patterns, and says so', async () => {
  const message = (index: number): string =>
    `    m${index}: { payload: { pattern: '^(a+)+${index}$' }, examples: [payload: ${RUNAWAY}] }`;
  const findings = await findingsOf(`components:\n  messages:\n${times(200, message).join('\n')}`);
  expect(findings.length).toBeLessThan(6);
  expect(findings[0]).toMatch(/^error: .* backtracks without end/);
  expect(findings.at(-1)).toContain('nor were the values after it');
});

it('reports a fault in a vast tree of aliases once, at its anchor', async () => {
  await marked(`
x-data:
  - &d0 [wrong] # <- message-example-valid
${times(15, (index) => `  - &d${index + 1} [*d${index}, *d${index}]`).join('\n')}
${withExamples(`{ type: array, items: { $ref: '#/components/messages/m/payload' } }`, '*d15')}`);
});

it('compares vast trees', () => {
  const tree = (leaf: number): unknown => nested(80, leaf, (inner) => [inner, inner]);
  expect(validateValue(tree(1), { const: tree(1) })).toEqual([]);
  expect(validateValue([tree(1), tree(2), tree(1)], { uniqueItems: true })).toMatchObject([
    { path: [2], kind: 'invalid' },
  ]);
});

it.each(['allOf', 'anyOf', 'oneOf'])('judges a tangle of %s', (keyword) => {
  const schema = nested(80, { type: 'string' }, (inner) => ({ [keyword]: [inner, inner] }));
  expect(validateValue(1, schema)).toMatchObject([{ kind: 'invalid', message: expect.stringContaining('a string') }]);
});

it('leaves undecided what nests too deeply for the stack', () => {
  const schema = nested(20_000, { type: 'string' }, (inner) => ({ oneOf: [{ items: inner }] }));
  const value = nested(20_000, 1, (inner) => [inner]);
  expect(validateValue(value, schema)).toEqual([]);
  expect(validateValue([value], { uniqueItems: true })).toEqual([]);
  expect(
    validateValue(
      value,
      nested(20_000, 'int', (items) => ({ type: 'array', items })),
      'avro',
    ),
  ).toEqual([]);
});

it('reads an Avro schema that is a vast tree', async () => {
  const field = (name: string, index: number): string => `{ name: ${name}, type: { $ref: '#/x-types/${index}' } }`;
  const findings = await findingsOf(`
x-types:
  - { type: enum, name: Leaf, symbols: [A, A] }
${times(60, (index) => `  - { type: record, name: R${index}, fields: [${field('a', index)}, ${field('b', index)}] }`).join('\n')}
${withExamples(inFormat(AVRO, `{ $ref: '#/x-types/60' }`), '{}')}`);
  expect(findings).toEqual([expect.stringContaining('listed twice')]);
});

it('stops where shared examples multiply past the limit, and says so', async () => {
  const findings = await findingsOf(`
x-examples: [${times(400, (index) => `payload: ${index}`).join(', ')}]
components:
  messages:
${times(400, (index) => `    m${index}: { payload: true, examples: { $ref: '#/x-examples' } }`).join('\n')}`);
  expect(findings).toEqual([expect.stringContaining('the limit is 100000 examples')]);
});
