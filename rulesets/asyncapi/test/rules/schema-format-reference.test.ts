import { expect, it } from 'vitest';
import { AVRO, DRAFT_07, OPENAPI, inFormat, withSchema } from '../documents.js';
import { SCHEMA_RULES } from '../findings.js';

const { marks, reports } = SCHEMA_RULES;

const TARGETS = `
    Plain: { type: string }
    Avro: ${inFormat(AVRO, '{ type: enum, name: E, symbols: [A] }')}
    Draft: ${inFormat(DRAFT_07, '{ type: string }')}`;
const to = (name: string): string => `{ $ref: '#/components/schemas/${name}' }`;
const avroOf = (name: string): string => inFormat(AVRO, `{ type: array, items: ${to(name)} }`);

it.each([
  [`{ items: ${to('Avro')} }`, 'error'],
  [`{ items: ${to('Avro/schema')} }`, 'error'],
  [`{ allOf: [${to('Draft')}] }`, 'error'],
  [inFormat(DRAFT_07, to('Avro')), 'error'],
  [inFormat(OPENAPI, `{ items: ${to('Draft/schema')} }`), 'error'],
  [inFormat(AVRO, to('Draft')), 'error'],
  [inFormat(AVRO, to('Plain')), 'error'],
  [avroOf('Draft'), 'error'],
  [avroOf('Draft/schema'), 'error'],
  [avroOf('Plain'), 'error'],
  [inFormat(DRAFT_07, to('Plain')), 'warn'],
])('%s is one %s', async (schema, severity) => {
  expect(await reports(withSchema(schema) + TARGETS)).toEqual([
    expect.stringContaining(`${severity}: This reference leads from`),
  ]);
});

it.each([
  to('Avro'),
  avroOf('Avro'),
  avroOf('Avro/schema'),
  inFormat('application/vnd.apache.avro+yaml;version=1.9.0', to('Avro')),
  inFormat('application/schema+yaml;version=draft-07', `{ items: ${to('Draft')} }`),
  inFormat('application/vnd.aai.asyncapi+json;version=3.0.0', to('Plain')),
])('%s stays within one format', async (schema) => {
  expect(await reports(withSchema(schema) + TARGETS)).toEqual([]);
});

it('lets a file without a format serve in several, and holds one with a format to it', async () => {
  const messages = await marks({
    'asyncapi.yaml': `
components:
  schemas:
    A: ${inFormat(DRAFT_07, '{ $ref: ./text.yaml }')}
    B: ${inFormat(AVRO, '{ $ref: ./text.yaml }')}
    C:
      items:
        $ref: ./avro.yaml # <- schema-format-reference`,
    'text.yaml': 'type: string',
    'avro.yaml': `schemaFormat: ${AVRO}\nschema: int`,
  });
  expect(messages).toEqual([
    'This reference leads from a Schema Object to an Avro schema. Give both the same schemaFormat.',
  ]);
});
