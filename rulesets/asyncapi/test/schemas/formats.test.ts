import { describe, expect, it } from 'vitest';
import { AVRO, DRAFT_07, OPENAPI, findingsOf, inFormat, marked, withSchema } from './documents.js';

const inAnyFormat = (format: string): Promise<string[]> =>
  findingsOf(withSchema(inFormat(format, format.includes('proto') ? `'message A {}'` : '{ type: string }')));

describe('schemaFormat', () => {
  it.each([
    ['avro', AVRO],
    ['application/vnd.apache.avro', AVRO],
    ['application/vnd.apache.avro;version=1.9', AVRO],
    ['application/vnd.apache.arvo;version=1.9.0', AVRO],
    ['application/avro+json', 'application/vnd.apache.avro+json;version=1.9.0'],
    ['application/schema+json;version=draft-7', DRAFT_07],
    ['application/schema+json;draft-07', DRAFT_07],
    ['application/x-protobuf', 'application/vnd.google.protobuf;version=3'],
    ['application/vnd.aai.asyncapi', 'application/vnd.aai.asyncapi;version=3.0.0'],
  ])('%s is another name for %s', async (format, listed) => {
    expect(await inAnyFormat(format)).toEqual([expect.stringMatching(/^error/)]);
    expect(await inAnyFormat(format)).toEqual([expect.stringContaining(`Write "${listed}".`)]);
  });

  it.each([
    'application/schema+json; version="draft-07"',
    'application/vnd.apache.avro+yaml;version=1.11.1',
    'application/vnd.aai.asyncapi;version=2.6.0',
    'application/vnd.oai.openapi+json;version=3.0.3',
  ])('%s is read', async (format) => {
    expect(await inAnyFormat(format)).toEqual([]);
  });

  it.each([
    'application/raml+yaml;version=1.0',
    'application/vnd.oai.openapi;version=3.1.0',
    'application/schema+json;version=draft-2020-12',
    'application/vnd.example.avro;version=1.9.0',
    'application/vnd.apache.arrow',
    'application/vnd.oai.openrpc',
    'application/yaml',
    'application/json',
  ])('%s is allowed, and said once to be unchecked', async (format) => {
    const schema = inFormat(format, '{ type: anything }');
    expect(await findingsOf(`${withSchema(schema)}\n    T: ${schema}`)).toEqual([
      expect.stringMatching(/^info: .* not checked/),
    ]);
  });

  it('of XML calls for a string', async () => {
    expect(await findingsOf(withSchema(inFormat('application/xml', `'<a/>'`)))).toEqual([
      expect.stringMatching(/^info/),
    ]);
    expect(await inAnyFormat('application/xml')).toContainEqual(
      expect.stringMatching(/^error: An XML schema is a string/),
    );
  });
});

describe('references across formats', () => {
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
    expect(await findingsOf(withSchema(schema) + TARGETS)).toEqual([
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
  ])('%s stays within one', async (schema) => {
    expect(await findingsOf(withSchema(schema) + TARGETS)).toEqual([]);
  });

  it('lets a file without a format serve in several, and holds one with a format to it', async () => {
    await marked({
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
  });
});
