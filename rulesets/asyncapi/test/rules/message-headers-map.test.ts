import { expect, it } from 'vitest';
import { AVRO, DRAFT_07, inFormat } from '../documents.js';
import { SCHEMA_RULES } from '../findings.js';

const { marks, reports } = SCHEMA_RULES;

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
])('%s', async (schema, words) => {
  expect(await reports(`components: { messages: { m: { headers: ${schema}, examples: [headers: {}] } } }`)).toEqual(
    words ? [expect.stringContaining(words)] : [],
  );
});

it('reports headers in the trait, or at the reference to a shared schema', async () => {
  const messages = await marks(`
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
  expect(messages).toEqual([
    'Headers are a map of names to values, but this schema describes an array. Use "type: object" with a property for each header.',
    'Headers are a map of names to values, but this schema describes a string. Use "type: object" with a property for each header.',
  ]);
});
