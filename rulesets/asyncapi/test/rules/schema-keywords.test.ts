import { it } from 'vitest';
import { AVRO, DRAFT_07, OPENAPI, inFormat, withSchema } from '../documents.js';
import { STRUCTURE_RULES } from '../findings.js';

const { expectNone, expectOne } = STRUCTURE_RULES;

const openapi = (schema: string) => withSchema(inFormat(OPENAPI, schema));
const draft07 = (schema: string) => withSchema(inFormat(DRAFT_07, schema));

it.each([
  [withSchema('{ type: strng }'), 'Did you mean "string"?'],
  [withSchema('{ type: int }'), 'Use "integer"'],
  [withSchema('{ type: record, fields: [] }'), 'If this is Avro'],
  [withSchema('{ type: [string, null] }'), 'Put it in quotes.'],
  [withSchema('{ type: [string, string] }'), 'lists "string" twice'],
  [withSchema('{ type: [] }'), 'must not be empty'],
  [withSchema('{ required: [a, b, a] }'), '"required" lists "a" twice.'],
  [withSchema(`{ required: { $ref: '#/info/title' } } # <-`), 'leads to "Test", where a list is expected'],
  [withSchema('{ required: a }'), '"required" must be a list'],
  [withSchema('{ properties: { a: { required: true } } }'), 'name it in the "required" list'],
  [withSchema('{ properties: { a: {}, required: [a] } }'), 'put it beside "properties"'],
  [withSchema('{ properties: { a: string } }'), 'Did you mean "type: string" under it?'],
  [withSchema('{ properties: [a] }'), '"properties" must be an object'],
  [withSchema('{ items: [{ not: { minLength: -1 } }] }'), '"minLength" must be at least 0, not -1.'],
  [withSchema('{ if: { maxItems: 1.5 } }'), '"maxItems" must be an integer'],
  [withSchema(`{ definitions: { a: { maximum: '5' } } }`), 'Write 5, without quotes.'],
  [withSchema('{ dependencies: { a: [1] } }'), 'must be a string'],
  [withSchema('{ multipleOf: 0 }'), 'must be more than 0'],
  [withSchema('{ exclusiveMaximum: true }'), 'in place of "maximum"'],
  [withSchema('{ oneOf: [] }'), '"oneOf" must not be empty.'],
  [withSchema('{ examples: one }'), '"examples" must be a list'],
  [withSchema('{ deprecated: yes }'), 'Write true, without quotes.'],
  [withSchema('{ externalDocs: {} }'), 'must have "url"'],
  [withSchema(`{ items: { $ref: '#/components/schemas/S' }, title: [] }`), '"title" must be a string'],
  [draft07(`'{ "type": "string" }'`), 'not as text'],
  [openapi('true'), '"schema" must be an object'],
  [openapi(`{ type: [string, 'null'] }`), 'use "nullable: true"'],
  [openapi('{ type: array }'), 'must have "items"'],
  [openapi('{ type: array, itmes: {} }'), 'Did you mean "items"?'],
  [openapi('{ properties: { a: { const: 1 } } }'), 'Use "enum" with one value.'],
  [openapi('{ exclusiveMinimum: 1 }'), 'the bound goes in "minimum"'],
  [openapi('{ readOnly: true, writeOnly: true }'), 'may not be both'],
  [openapi('{ discriminator: {} }'), '"discriminator" must have "propertyName".'],
])('reports once: %s', async (text, words) => {
  await expectOne(text, words);
});

it.each([
  [withSchema(`{ pattern: '(' }`), 'should be a valid regular expression'],
  [withSchema(`{ patternProperties: { '[': {} } }`), 'should be a valid regular expression'],
  [withSchema('{ enum: [] }'), 'should not be empty'],
  [withSchema('{ enum: [a, b, a] }'), 'lists "a" twice'],
])('warns of what JSON Schema only recommends: %s', async (text, words) => {
  await expectOne(text, words, 1);
});

it.each([
  withSchema(`{ unit: gram, nullable: true, required: [], items: [], pattern: '^\\p{L}\\-$' }`),
  withSchema('{ properties: { type: true, required: {}, $ref: { type: string } }, dependencies: { a: [b], c: {} } }'),
  withSchema('{ default: { type: 7 }, examples: [{ required: true }], enum: [1, "1", {}] }'),
  draft07('{ discriminator: { propertyName: a }, externalDocs: { url: here }, deprecated: soon }'),
  openapi('{ nullable: true, minimum: 0, exclusiveMinimum: true, externalDocs: { url: /docs }, x-a: 1 }'),
  withSchema(inFormat(AVRO, '{ type: record }')),
])('accepts %s', expectNone);
