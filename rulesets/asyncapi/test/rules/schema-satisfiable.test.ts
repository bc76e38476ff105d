import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';
import { OPENAPI, inFormat, inVersion, withExamples, withSchema } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks, reports, findingsOf, expectNone } = defaultRules('schema-', 'message-example-valid');

const CLOSED = '{ properties: { a: {} }, additionalProperties: false }';

it.each([
  ['{ type: string, enum: [4, 6] }', 'has 4 and 6, but the type is a string, so no value fits. Put them in quotes'],
  ['{ type: string, enum: [a, null] }', "so that value is refused. Add 'null' to the type"],
  ['{ type: array, enum: [a] }', 'move it under "items".'],
  [`{ type: integer, const: '1' }`, '"const" has "1", but the type is an integer'],
  [`{ type: string, enum: [1], default: '1' }`, 'so no value fits.'],
  ['{ allOf: [{ type: string }, { enum: [1] }] }', 'so no value fits.'],
  ['{ allOf: [{ type: string }, { type: object }] }', 'No value is both a string and an object'],
  ['{ minimum: 5, maximum: 1 }', 'No number fits both "minimum: 5" and "maximum: 1". Swap them, or correct one.'],
  ['{ exclusiveMinimum: 1, maximum: 1 }', 'No number fits both "exclusiveMinimum: 1" and "maximum: 1".'],
  ['{ type: integer, exclusiveMinimum: 1, exclusiveMaximum: 2 }', 'No integer fits'],
  [inFormat(OPENAPI, '{ minimum: 1, maximum: 1, exclusiveMaximum: true }'), 'the exclusive "maximum: 1"'],
  ['{ minItems: 2, maxItems: 1 }', 'No array fits'],
  ['{ minProperties: 2, maxProperties: 1 }', 'No object fits'],
  ['{ allOf: [{ minLength: 2 }, { allOf: [{ maxLength: 1 }] }] }', '"maxLength: 1", which "allOf" combines.'],
  [
    `{ allOf: [${CLOSED}, { properties: { b: {} } }] }`,
    'forbids "b", which another part of the same "allOf" declares.',
  ],
  [`{ allOf: [${CLOSED}], required: [b], properties: { b: {} }, additionalProperties: false }`, 'forbids "a"'],
])('reports %s', async (schema, words) => {
  expect(await reports(withSchema(schema))).toEqual([expect.stringContaining(words)]);
});

it.each([
  '{ minimum: 1, maximum: 1 }',
  '{ exclusiveMinimum: 1, exclusiveMaximum: 2 }',
  '{ allOf: [{ type: number, enum: [1, 1.5] }, { type: integer }] }',
  '{ oneOf: [{ minimum: 5 }, { maximum: 1 }] }',
  inFormat(OPENAPI, '{ type: string, nullable: true, enum: [a, null] }'),
  `{ allOf: [${CLOSED}, { properties: { a: { type: string }, b: false } }] }`,
  `{ allOf: [{ properties: { b1: {} } }], patternProperties: { ^b: {} }, additionalProperties: false }`,
])('leaves %s alone', (schema) => expectNone(withSchema(schema)));

it.each(['2.6.0', '3.0.0'])('hides only the example errors that follow from it in %s', (version) =>
  marks(
    inVersion(
      version,
      `components:
  schemas:
    Base:
      properties: { a: { type: string } }
      additionalProperties: false # <- schema-satisfiable
    Other: { allOf: [{ $ref: '#/components/schemas/Base' }, { properties: { c: {} } }] }
  messages:
    extended:
      payload:
        items: { allOf: [{ $ref: '#/components/schemas/Base' }, { properties: { b: {} } }] }
      examples:
        - payload: [{ a: x, b: 1 }]
        - payload: [{ a: 1 }] # <- message-example-valid
        - payload: [{ b: 1, unknown: 1 }] # <- message-example-valid
    alone:
      payload: { $ref: '#/components/schemas/Base' }
      examples:
        - payload: { b: 1 } # <- message-example-valid
    listed:
      payload: { type: string, enum: [a, 1] } # <- schema-satisfiable
      examples:
        - payload: '1'
        - payload: b # <- message-example-valid`,
    ),
  ),
);

const CROSSED = withExamples('{ minimum: 5, maximum: 1 }', '3');

it.each([
  { ruleset: 'asynclint:asyncapi3/spec' },
  { ruleset: { extends: 'asynclint:asyncapi3', rules: { 'schema-satisfiable': 'off' as const } } },
  { only: ['message-example-valid'] },
])('hides nothing with %j', async (options) => {
  expect(await findingsOf(CROSSED)).toMatchObject([{ code: 'schema-satisfiable', severity: 1 }]);
  expect(await check(CROSSED, { ...options, codes: ['schema-', 'message-example-valid'] })).toMatchObject([
    { code: 'message-example-valid', severity: 0 },
  ]);
});
