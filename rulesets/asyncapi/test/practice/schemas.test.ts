import { check } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';
import { marksOf } from './marks.js';

const schemas = (text: string): string => `components:\n  schemas:${text.replaceAll('\n', '\n    ')}`;

describe('schema-required-declared', () => {
  const marks = marksOf('schema-required-declared');

  it('looks at every schema for the same value', () =>
    marks(
      schemas(`
Base: { properties: { id: {}, data: { properties: { size: {} } }, rows: { items: { properties: { cell: {} } } } } }
Sibling:
  allOf:
    - $ref: '#/components/schemas/Base'
    - required: [id, own]
      properties:
        own: {}
        data: { required: [size], properties: { colour: {} } }
        rows: { items: { required: [cell], properties: { height: {} } } }
Choice:
  properties: { a: {}, b: {} }
  oneOf: [{ required: [a] }, { required: [b] }]
Down: { required: [a], properties: { b: {} }, anyOf: [{ properties: { a: {} } }] }
Forbidding: { properties: { a: {} }, not: { required: [legacy] } }
FreeForm: { type: object, required: [id] }
Open: { required: [id], properties: { a: {} }, additionalProperties: true }
Unknown: { required: [id], properties: { a: {} }, allOf: [$ref: '#/nowhere'] }
Discriminated: { discriminator: kind, required: [kind], properties: { a: {} } }`),
    ));

  it('reports what none of them declares', async () => {
    const messages = await marks(
      schemas(`
Typo:
  required:
    - id
    - userID # <- schema-required-declared
  properties: { id: {}, userId: {} }
Choice:
  oneOf:
    - properties: { a: {} }
    - properties: { b: {} }
      required: [a] # <- schema-required-declared
Tree:
  required: [toString] # <- schema-required-declared
  properties: { child: { $ref: '#/components/schemas/Tree' } }
Many:
  required: [a, b, c] # <- schema-required-declared
  properties: { id: {} }`),
    );
    expect(messages[0]).toBe('"userID" is required, but is not among the properties. Did you mean "userId"?');
    expect(messages[3]).toMatch(/^"a", "b" and "c" are required/);
  });

  it('lets a trait and a message declare headers for each other', () =>
    marks(`
components:
  messages:
    a:
      headers: { required: [traceId], properties: { own: {} } }
      traits: [{ headers: { properties: { traceId: {} } } }]
    b:
      headers: { properties: { own: {} } }
      traits: [{ headers: { required: [own], properties: { traceId: {} } } }]`));

  it('leaves a misspelt "properties" to the spelling rule', () =>
    marks(schemas('\nA: { required: [id], propertes: { id: {} }, allOf: [{ properties: { a: {} } }] }')));
});

describe('schema-keyword-spelling', () => {
  const found = (schema: string): ReturnType<typeof check> =>
    check(schemas(`\nA: ${schema}`), { codes: ['schema-keyword-spelling'] });

  it.each([
    ['{ minlength: 1 }', 'minLength'],
    ['{ max_items: 1 }', 'maxItems'],
    ['{ ennum: [a] }', 'enum'],
    ['{ items: { proeprties: {} } }', 'properties'],
    ['{ type: string, min: 1 }', 'minLength'],
    ['{ type: integer, max: 1 }', 'maximum'],
    ["{ ref: '#/components/schemas/B' }", '$ref'],
  ])('corrects %s to %s', async (schema, text) => {
    expect(await found(schema)).toMatchObject([{ fix: { edits: [{ text }] } }]);
  });

  it('does not rename a word to $ref where that would switch off other keywords', async () => {
    const findings = await found("{ ref: '#/components/schemas/B', maxLength: 3 }");
    expect(findings.map(({ fix }) => fix)).toEqual([undefined]);
  });

  it.each([
    '{ unit: gram, note: a, x-enum: [a], example: 1, nullable: true, prefixItems: [] }',
    '{ enum: [a], enums: [b] }',
    '{ types: 3, cost: { type: number } }',
    '{ properties: { minlength: {} }, default: { ennum: [a] } }',
    "{ schemaFormat: 'application/vnd.apache.avro;version=1.9.0', schema: { type: string, minlength: 1 } }",
  ])('accepts %s', async (schema) => {
    expect(await found(schema)).toEqual([]);
  });
});

it('schema-default-enum leaves a default of the wrong type to the rule for that', () =>
  marksOf('schema-default-enum')(
    schemas(`
A: { enum: [1, 2], default: 0 } # <- schema-default-enum
B: { type: integer, enum: [1, 2], default: one }
C: { enum: [{ a: 1 }], default: { a: 1 } }
D: { enum: [a], nullable: true, default: null }`),
  ));

it('binding-query-flat reports objects and lists of objects', () =>
  marksOf('binding-query-flat')(`
components:
  operationBindings:
    search:
      http:
        query:
          allOf:
            - properties:
                ids: { type: array, items: { type: string } }
                either: { oneOf: [{ type: string }, { type: object }] }
                filter: { $ref: '#/components/schemas/Filter' } # <- binding-query-flat
                sort: { type: array, items: { type: object } } # <- binding-query-flat
  schemas:
    Filter: { type: object }`));
