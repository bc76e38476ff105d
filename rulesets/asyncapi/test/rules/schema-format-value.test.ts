import { expect, it } from 'vitest';
import { AVRO, DRAFT_07, inFormat, withSchema } from '../documents.js';
import { SCHEMA_RULES } from '../findings.js';

const { reports } = SCHEMA_RULES;

const inAnyFormat = (format: string): Promise<string[]> =>
  reports(withSchema(inFormat(format, format.includes('proto') ? `'message A {}'` : '{ type: string }')));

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

it('the format of XML calls for a string', async () => {
  expect(await reports(withSchema(inFormat('application/xml', `'<a/>'`)))).toEqual([expect.stringMatching(/^info/)]);
  expect(await inAnyFormat('application/xml')).toContainEqual(
    expect.stringMatching(/^error: An XML schema is a string/),
  );
});
