import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';
import { DRAFT_07, OPENAPI, inFormat, withSchema } from '../documents.js';
import { SCHEMA_RULES } from '../findings.js';

const { reports } = SCHEMA_RULES;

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
])('%s', async (schema, words) => {
  expect(await reports(withSchema(schema))).toEqual(words ? [expect.stringContaining(words)] : []);
});

it.each([
  [`{ type: boolean, default: 'false' }`, 'Remove the quotes, or change the type.'],
  [`{ type: integer, default: '12' }`, 'Remove the quotes, or change the type.'],
  ['{ type: string, default: 1.10 }', 'Put it in quotes, or change the type.'],
])('%s gets advice and no fix: %s', async (schema, text) => {
  const [finding] = await check(withSchema(schema), { codes: ['schema-default-type'] });
  expect([finding?.message, finding?.fix]).toEqual([expect.stringContaining(text), undefined]);
});
