import { expect, it } from 'vitest';
import { AVRO, inFormat, lines, withExamples, withSchema } from '../documents.js';
import { SCHEMA_RULES } from '../findings.js';

const { marks, reports } = SCHEMA_RULES;

const record = (fields: string): string => `{ type: record, name: R, fields: [${fields}] }`;
const avro = (schema: string): Promise<string[]> => reports(withSchema(inFormat(AVRO, schema)));
const ENUM = '{ type: enum, name: E, symbols: [A] }';

it.each([
  [`'{"type": "string"}'`, 'JSON text in a string'],
  ['5', 'a name, an object or a list, not 5'],
  ['{ name: R }', 'has no "type"'],
  ['{ type: object }', 'Use "record" or "map".'],
  ['{ type: recrod, name: R, fields: [] }', 'Did you mean "record"?'],
  ['{ type: record, fields: [] }', 'needs "name"'],
  ['{ type: record, name: R, feilds: [] }', 'Did you mean "fields" for "feilds"?'],
  ['{ type: record, name: R, fields: { a: int } }', '"fields" must be a list'],
  ['{ type: record, name: my-record, fields: [] }', 'not a valid Avro name'],
  ['{ type: record, name: int, fields: [] }', 'belongs to a primitive type'],
  ['{ type: record, name: R, namespace: a-b, fields: [] }', 'not a valid Avro namespace'],
  ['{ type: record, name: R, aliases: old, fields: [] }', '"aliases" must be a list'],
  ['{ type: enum, name: E }', 'needs "symbols"'],
  ['{ type: enum, name: E, symbols: [in-transit] }', 'not a valid Avro symbol'],
  ['{ type: enum, name: E, symbols: [true] }', 'Put it in quotes.'],
  ['{ type: enum, name: E, symbols: [A], default: B }', 'one of its symbols'],
  ['{ type: fixed, name: F, size: -1 }', '"size" must be a number of bytes'],
  ['{ type: array }', 'needs "items"'],
  ['{ type: map, items: int }', 'needs "values"'],
  ['{ type: [int, string] }', 'is a name, not an array'],
  ['[null, string]', 'Put it in quotes.'],
  ['[int, { type: int }]', 'already has the type "int"'],
  ['[int, [string]]', 'may not hold a union'],
  ['[int, [x]]', 'may not hold a union'],
  [`[${record('{ name: a, type: E }')}, ${ENUM}]`, 'define this name before it is used'],
  [record('a'), 'An Avro field is an object'],
  [record('{ type: int }'), 'has no "name"'],
  [record('{ name: a }'), 'has no "type"'],
  [record('{ name: a, type: constructor }'), 'is not an Avro type'],
  [record('{ name: a, type: array, items: int }'), 'Nest an object here'],
  [record('{ name: a, type: int }, { name: a, type: long }'), 'already has a field "a"'],
  [record('{ name: a, type: int, order: up }'), '"order" must be'],
  [record(`{ name: a, type: ${ENUM} }, { name: b, type: ${ENUM} }`), 'is already defined'],
  [record('{ name: a, type: int, default: x }'), 'default must be a 32-bit integer'],
  [record(`{ name: a, type: [string, 'null'], default: null }`), 'must be of its first type'],
  [
    record('{ name: a, type: { type: enum, name: E, namespace: n, symbols: [A] } }, { name: b, type: E }'),
    'Did you mean "n.E"?',
  ],
])('refuses %s', async (schema, words) => {
  expect(await avro(schema)).toEqual([expect.stringContaining(words)]);
});

it.each([
  'string',
  '{ type: bytes, logicalType: decimal, precision: 4, x-custom: 1 }',
  '{ type: enum, name: E, symbols: [valueOf, constructor] }',
  `{ type: record, name: a.b.R, namespace: '', fields: [{ name: next, type: ['null', R, { type: array, items: a.b.R }] }] }`,
  `[${ENUM}, ${record('{ name: a, type: E }, { name: b, type: { type: E } }')}]`,
  record('{ name: __proto__, type: int }, { name: class, type: double, default: 1, order: ignore }'),
  record(`{ name: a, type: { $ref: 'https://example.test/E.avsc' }, default: 1 }, { name: b, type: E }`),
])('accepts %s', async (schema) => {
  expect(await avro(schema)).toEqual([]);
});

it('lets the default of a union be of any of its types from Avro 1.12 on', async () => {
  const schema = record(`{ name: a, type: [string, 'null'], default: null }`);
  expect(await reports(withSchema(inFormat('application/vnd.apache.avro;version=1.12.0', schema)))).toEqual([]);
});

it('takes a named type that is referred to twice for one, and reports each fault in its file', async () => {
  const messages = await marks({
    'asyncapi.yaml': `
components:
  schemas:
    Leg:
      schemaFormat: ${AVRO}
      schema: { type: record, name: Leg, fields: [{ name: mode, type: Mode }] }
    Trip:
      schemaFormat: ${AVRO}
      schema:
        type: record
        name: Trip
        fields:
          - { name: from, type: { $ref: ./port.avsc } }
          - { name: to, type: { $ref: ./port.avsc } }
          - { name: mode, type: { type: enum, name: Mode, symbols: [SEA] } }
          - { name: leg, type: { $ref: '#/components/schemas/Leg' } }
          - { name: ship, type: { $ref: ./ship.yaml } }
          - { name: first-class, type: boolean } # <- schema-avro`,
    'port.avsc': `{ "type": "record", "name": "Port", "fields": [{ "name": "mode", "type": { "type": "enum", "name": "Mode", "symbols": ["SEA"] } }] }`,
    'ship.yaml': `
type: record
name: Ship
fields:
  - name: tons
    type: number # <- schema-avro`,
  });
  expect(messages).toEqual([
    '"first-class" is not a valid name for an Avro field. Start with a letter or "_", and use only letters, digits and "_".',
    '"number" is not an Avro type. Use "float" or "double".',
  ]);
});

it('knows the names in a part that an earlier schema has too, and reports its faults once', async () => {
  const messages = await marks(`
components:
  schemas:
    Port:
      schemaFormat: ${AVRO}
      schema:
        type: record
        name: Port
        fields:
          - { name: e, type: ${ENUM} }
          - { name: country, type: Country } # <- schema-avro
    Trip:
      schemaFormat: ${AVRO}
      schema:
        type: record
        name: Trip
        fields:
          - { name: from, type: { $ref: '#/components/schemas/Port' } }
          - { name: to, type: Port }
          - { name: e, type: E, default: B } # <- schema-avro`);
  expect(messages).toEqual([
    '"Country" is not an Avro type. Use a primitive type, or define this name before it is used.',
    'default must be "A", not "B".',
  ]);
});

it('reads an Avro schema that is a vast tree', async () => {
  const field = (name: string, index: number): string => `{ name: ${name}, type: { $ref: '#/x-types/${index}' } }`;
  const findings = await reports(`
x-types:
  - { type: enum, name: Leaf, symbols: [A, A] }
${lines(60, (index) => `  - { type: record, name: R${index}, fields: [${field('a', index)}, ${field('b', index)}] }`)}
${withExamples(inFormat(AVRO, `{ $ref: '#/x-types/60' }`), '{}')}`);
  expect(findings).toEqual([expect.stringContaining('listed twice')]);
});
