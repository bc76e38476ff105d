import { describe, expect, it } from 'vitest';
import { validateValues } from '../../../src/schemas/validation/validate-values.js';
import type { ValueCheck } from '../../../src/schemas/validation/value-check.js';

function mismatches(schema: string, value: unknown, more: Partial<ValueCheck> = {}): string[] {
  return validateValues([{ schema, value, language: 'protobuf', name: 'payload', ...more }])
    .flat()
    .map(({ kind, subject, message }) => `${kind}: ${subject} ${message}`);
}

const IMPORTS = ['any', 'duration', 'empty', 'field_mask', 'struct', 'timestamp', 'wrappers']
  .map((name) => `import "google/protobuf/${name}.proto";`)
  .join('');
const withField = (type: string): string =>
  `syntax = "proto3"; ${IMPORTS} enum Tide { LOW = 0; HIGH = 1; } message A { ${type.replace('~', 'google.protobuf.')} a = 1; }`;
const DURATION = 'type.googleapis.com/google.protobuf.Duration';

it.each<[type: string, right: unknown[], wrong: unknown[]]>([
  ['string', ['', null], [1, {}]],
  ['bool', [true], ['true', 0]],
  ['int32', [-1, '12', '1e3'], [1.5, '', ' 1', 'ten', 2 ** 31, true]],
  ['fixed32', [2 ** 32 - 1], [-1]],
  ['int64', [2 ** 60, '9223372036854775807', '-9223372036854775808'], ['9223372036854775808', 1e19]],
  ['uint64', ['18446744073709551615'], ['-1']],
  ['double', [1e300, '1.5', 'NaN', '-Infinity'], ['nan', false]],
  ['float', [3.4028235e38], [1e39]],
  ['bytes', ['', 'aGk=', 'aGk', '-_-_', '+/+/'], ['hi there', 'a', 'aGk==', [1]]],
  ['Tide', ['HIGH', 1, 7], ['high', 1.5, true]],
  ['repeated int32', [[], [1, '2'], null], [1, [null], [[1]]]],
  ['map<int32, Tide>', [{ '-1': 'LOW' }], [[], { a: 'LOW' }, { 1: 'EBB' }, { 1: null }]],
  ['map<bool, string>', [{ true: '' }], [{ yes: '' }]],
  ['A', [{ a: { a: null } }], [[], { a: 1 }]],
  ['~Timestamp', ['2024-02-29T12:00:00.5+01:00'], ['2023-02-29T12:00:00Z', '2024-13-01T12:00:00Z', '2024-05-01', 17]],
  ['~Duration', ['-1.5s'], ['5m', 5, '315576000001s']],
  ['~FieldMask', ['', 'a.fooBar,b'], ['foo_bar', ['a']]],
  ['~Int64Value', ['1', null], ['one']],
  ['~Struct', [{ any: [null] }], [[]]],
  ['~ListValue', [[1, null]], ['a']],
  ['repeated ~Value', [[null, 1, {}]], [1]],
  ['repeated ~NullValue', [[null]], [['a']]],
  ['~Empty', [{}], ['']],
  [
    '~Any',
    [{}, { '@type': 'x/Other', b: 1 }, { '@type': 'x/A', a: {} }, { '@type': DURATION, value: '1s' }],
    [{ b: 1 }, { '@type': 'A' }, { '@type': 'x/A', a: 1 }, { '@type': DURATION, value: 1 }],
  ],
])('knows the JSON of %s', (type, right, wrong) => {
  for (const a of right) expect(mismatches(withField(type), { a })).toEqual([]);
  for (const a of wrong)
    expect(mismatches(withField(type), { a }), JSON.stringify(a)).toEqual([
      expect.stringMatching(/^invalid: payload\.a/),
    ]);
});

it('only advises against a well-known type that is written by its fields', () => {
  expect(mismatches(withField('~Timestamp'), { a: { seconds: 1 } })).toEqual([
    'advisory: payload.a must be a time such as "2024-05-01T12:00:00Z", not an object.',
  ]);
});

describe('fields', () => {
  const schema = `message Trip { string from_port = 1; string to_port = 2 [json_name = "to"];
    oneof fare { int32 cash = 3; string card = 4; } }`;

  it.each([{}, { fromPort: '', to: '' }, { from_port: '', to_port: '' }, { cash: 1, card: null }])(
    'takes %j',
    (value) => {
      expect(mismatches(schema, value)).toEqual([]);
    },
  );

  it.each([
    [{ cash: 1, card: '' }, 'invalid: payload.card is in the oneof fare with "cash". Keep one.'],
    [{ to: '', to_port: '' }, 'advisory: payload.to_port is the same field as "to". Keep one.'],
    [{ fromPrt: '' }, 'advisory: payload.fromPrt is not a field of Trip. Did you mean "fromPort"?'],
    [{ fare: {} }, 'advisory: payload.fare is not a field of Trip. Write one field of that oneof in its place.'],
    [[], 'invalid: payload must be an object, not an array.'],
    ['CgFh', 'advisory: payload is text, and was not checked. Write the fields of the message as an object.'],
  ])('reports %j', (value, mismatch) => {
    expect(mismatches(schema, value)).toEqual([mismatch]);
  });

  it('knows the required fields and extensions of proto2', () => {
    const old = 'message A { required int32 seats = 1; extensions 9; } extend A { optional bool b = 9; }';
    expect(mismatches(old, { seats: 1, '[b]': true })).toEqual([]);
    expect(mismatches(old, { '[b]': 1 })).toEqual([
      'invalid: payload lacks the required field "seats".',
      'invalid: payload["[b]"] must be a boolean, not 1.',
    ]);
  });
});

describe('the root', () => {
  const [port, ship] = ['message Port { string code = 1; }', 'message Ship { int32 seats = 1; }'];

  it('is the message that no other one uses', () => {
    const schema = `${port} message Trip { Port port = 1; Trip next = 2; }`;
    expect(mismatches(schema, { code: '' })).toEqual([expect.stringContaining('is not a field of Trip')]);
  });

  it('is the one with @RootNode among several', () => {
    expect(mismatches(`${port}\n// @RootNode\n${ship}`, { code: '' })).toEqual([expect.stringContaining('of Ship')]);
  });

  it('may be any message where that is ambiguous', () => {
    for (const value of [{ code: '' }, { seats: 1 }]) expect(mismatches(port + ship, value)).toEqual([]);
    expect(mismatches(port + ship, { seats: 'many' })).toEqual([
      'invalid: payload.seats must be a 32-bit integer, not "many".',
    ]);
  });

  it('is said to be missing', () => {
    expect(mismatches('enum E { A = 0; }', {})).toEqual([expect.stringMatching(/^advisory.*defines no message/)]);
  });
});

it('follows imports, and passes over the types of one that is not found', () => {
  const schema = 'import "money.proto"; message A { Money price = 1; bool paid = 2; }';
  const value = { price: { cents: 'ten' }, paid: 1 };
  const [price, paid] = [
    expect.stringContaining('payload.price.cents') as string,
    expect.stringContaining('payload.paid') as string,
  ];
  expect(mismatches(schema, value, { imports: () => 'message Money { int64 cents = 1; }' })).toEqual([price, paid]);
  expect(mismatches(schema, value)).toEqual([paid]);
});

it('reports nothing against an invalid schema', () => {
  expect(mismatches('message A { bool a = 1; bool b = 1; }', { a: 1 })).toEqual([]);
  expect(mismatches('message A { bool a = 1', { a: 1 })).toEqual([]);
  const schemaFormat = 'application/vnd.google.protobuf;version=3';
  expect(mismatches('message A { required bool a = 1; }', { a: 1 }, { schemaFormat })).toEqual([]);
});
