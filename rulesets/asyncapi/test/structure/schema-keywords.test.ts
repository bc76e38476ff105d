import { describe, it } from 'vitest';
import { component, expectNone, expectOne } from './cases.js';

const schema = (value: string) => component('schemas', value);
const formatted = (format: string) => (value: string) => schema(`{ schemaFormat: '${format}', schema: ${value} }`);
const openapi = formatted('application/vnd.oai.openapi;version=3.0.0');
const draft07 = formatted('application/schema+json;version=draft-07');

describe('schema-keywords', () => {
  it.each([
    [schema('{ type: strng }'), 'Did you mean "string"?'],
    [schema('{ type: int }'), 'Use "integer"'],
    [schema('{ type: record, fields: [] }'), 'If this is Avro'],
    [schema('{ type: [string, null] }'), 'Put it in quotes.'],
    [schema('{ type: [string, string] }'), 'lists "string" twice'],
    [schema('{ type: [] }'), 'must not be empty'],
    [schema('{ required: [a, b, a] }'), '"required" lists "a" twice.'],
    [schema(`{ required: { $ref: '#/info/title' } } # <-`), 'leads to "Test", where a list is expected'],
    [schema('{ required: a }'), '"required" must be a list'],
    [schema('{ properties: { a: { required: true } } }'), 'name it in the "required" list'],
    [schema('{ properties: { a: {}, required: [a] } }'), 'put it beside "properties"'],
    [schema('{ properties: { a: string } }'), 'Did you mean "type: string" under it?'],
    [schema('{ properties: [a] }'), '"properties" must be an object'],
    [schema('{ items: [{ not: { minLength: -1 } }] }'), '"minLength" must be at least 0, not -1.'],
    [schema('{ if: { maxItems: 1.5 } }'), '"maxItems" must be an integer'],
    [schema(`{ definitions: { a: { maximum: '5' } } }`), 'Write 5, without quotes.'],
    [schema('{ dependencies: { a: [1] } }'), 'must be a string'],
    [schema('{ multipleOf: 0 }'), 'must be more than 0'],
    [schema('{ exclusiveMaximum: true }'), 'in place of "maximum"'],
    [schema('{ oneOf: [] }'), '"oneOf" must not be empty.'],
    [schema('{ examples: one }'), '"examples" must be a list'],
    [schema('{ deprecated: yes }'), 'Write true, without quotes.'],
    [schema('{ externalDocs: {} }'), 'must have "url"'],
    [schema(`{ items: { $ref: '#/components/schemas/one' }, title: [] }`), '"title" must be a string'],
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
    [schema(`{ pattern: '(' }`), 'should be a valid regular expression'],
    [schema(`{ patternProperties: { '[': {} } }`), 'should be a valid regular expression'],
    [schema('{ enum: [] }'), 'should not be empty'],
    [schema('{ enum: [a, b, a] }'), 'lists "a" twice'],
  ])('warns of what JSON Schema only recommends: %s', async (text, words) => {
    await expectOne(text, words, 1);
  });

  it.each([
    schema(`{ unit: gram, nullable: true, required: [], items: [], pattern: '^\\p{L}\\-$' }`),
    schema('{ properties: { type: true, required: {}, $ref: { type: string } }, dependencies: { a: [b], c: {} } }'),
    schema('{ default: { type: 7 }, examples: [{ required: true }], enum: [1, "1", {}] }'),
    draft07('{ discriminator: { propertyName: a }, externalDocs: { url: here }, deprecated: soon }'),
    openapi('{ nullable: true, minimum: 0, exclusiveMinimum: true, externalDocs: { url: /docs }, x-a: 1 }'),
    formatted('application/vnd.apache.avro;version=1.9.0')('{ type: record }'),
  ])('accepts %s', expectNone);
});
