import { check } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';
import { AVRO, DRAFT_07, OPENAPI, findingsOf, inFormat, marked, withSchema } from './documents.js';

const expectOne = async (document: string, words: string | undefined): Promise<void> =>
  expect(await findingsOf(document)).toEqual(words === undefined ? [] : [expect.stringContaining(words)]);

describe('default', () => {
  it.each([
    ['{ type: integer, default: 1.5 }', 'error: The default must be an integer, not 1.5.'],
    ['{ type: [string, array], default: {} }', 'must be a string or an array, not an object.'],
    ['{ items: { type: string, default: null } }', "add 'null' to the type."],
    [inFormat(OPENAPI, '{ type: string, default: null }'), 'add "nullable: true".'],
    [inFormat(OPENAPI, '{ type: string, nullable: true, default: null }'), undefined],
    [inFormat(DRAFT_07, '{ type: string, default: 1 }'), undefined],
    ['{ type: integer, minimum: 5, default: 1.0 }', undefined],
    ['{ allOf: [{ type: string }], default: 1 }', undefined],
    ['{ type: text, default: 1 }', undefined],
    ['{ type: object, properties: { default: { type: string } } }', undefined],
  ])('%s', (schema, words) => expectOne(withSchema(schema), words));

  it.each([
    [`{ type: boolean, default: 'false' }`, 'Remove the quotes, or change the type.'],
    [`{ type: integer, default: '12' }`, 'Remove the quotes, or change the type.'],
    ['{ type: string, default: 1.10 }', 'Put it in quotes, or change the type.'],
  ])('%s gets advice and no fix: %s', async (schema, text) => {
    const [finding] = await check(withSchema(schema), { codes: ['schema-default-type'] });
    expect([finding?.message, finding?.fix]).toEqual([expect.stringContaining(text), undefined]);
  });
});

describe('discriminator', () => {
  const KIND = 'properties: { kind: {} }, required: [kind]';

  it.each([
    ['{ discriminator: kind, properties: { kind: {} } }', 'error: The discriminator "kind" is not required'],
    ['{ discriminator: toString, required: [toString] }', 'is not a property of this schema. Add it to "properties".'],
    [`{ discriminator: knid, ${KIND} }`, 'Did you mean "kind"?'],
    [`{ discriminator: kind, oneOf: [{ ${KIND} }] }`, 'only by way of its alternatives'],
    ['{ discriminator: kind, allOf: [{ properties: { kind: {} } }, { required: [kind] }] }', undefined],
    [`{ discriminator: kind, allOf: [{ $ref: '#/nowhere' }] }`, undefined],
    [`{ discriminator: kind, allOf: [{ $ref: '#/components/schemas/S' }] }`, 'is not a property'],
    ['{ discriminator: kind, properties: { kind: {} }, required: kind }', undefined],
    ['{ discriminator: kind, properties: { kind: {} }, required: [7] }', undefined],
    [inFormat(DRAFT_07, '{ discriminator: kind }'), undefined],
    [inFormat(OPENAPI, `{ discriminator: { propertyName: kind }, oneOf: [{ ${KIND} }] }`), undefined],
    [inFormat(OPENAPI, '{ discriminator: { propertyName: kind }, properties: { kind: {} } }'), 'warn: '],
  ])('%s', (schema, words) => expectOne(withSchema(schema), words));
});

describe('headers', () => {
  it.each([
    ['{ type: array }', 'describes an array.'],
    ['{ allOf: [{ type: string }] }', 'describes a string.'],
    ['{ oneOf: [{ type: string }, { type: integer }] }', 'describes a string or an integer.'],
    [inFormat(DRAFT_07, '{ type: string }'), 'describes a string.'],
    [inFormat(AVRO, 'int'), 'describes an int. Use a record'],
    [inFormat(AVRO, '{ type: map, values: string }'), undefined],
    [`{ type: [object, 'null'] }`, undefined],
    ['{ properties: {} }', undefined],
    ['true', undefined],
  ])('%s', (schema, words) =>
    expectOne(`components: { messages: { m: { headers: ${schema}, examples: [headers: {}] } } }`, words),
  );

  it('are reported in the trait, or at the reference to a shared schema', async () => {
    await marked(`
components:
  schemas:
    Id: { type: string }
  messageTraits:
    t:
      headers:
        type: array # <- message-headers-map
  messages:
    a: { traits: [$ref: '#/components/messageTraits/t'] }
    b:
      headers:
        $ref: '#/components/schemas/Id' # <- message-headers-map`);
  });
});
