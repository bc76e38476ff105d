import { expect, it } from 'vitest';
import { DRAFT_07, OPENAPI, inFormat, withSchema } from '../documents.js';
import { SCHEMA_RULES } from '../findings.js';

const { reports } = SCHEMA_RULES;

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
])('%s', async (schema, words) => {
  expect(await reports(withSchema(schema))).toEqual(words ? [expect.stringContaining(words)] : []);
});
