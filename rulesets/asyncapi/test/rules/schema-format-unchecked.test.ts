import { expect, it } from 'vitest';
import { inFormat, withSchema } from '../documents.js';
import { SCHEMA_RULES } from '../findings.js';

const { reports } = SCHEMA_RULES;

it.each([
  'application/raml+yaml;version=1.0',
  'application/vnd.oai.openapi;version=3.1.0',
  'application/schema+json;version=draft-04',
  'application/vnd.example.avro;version=1.9.0',
  'application/vnd.apache.arrow',
  'application/vnd.oai.openrpc',
  'application/yaml',
  'application/json',
])('%s is allowed, and said once to be unchecked', async (format) => {
  const schema = inFormat(format, '{ type: anything }');
  expect(await reports(`${withSchema(schema)}\n    T: ${schema}`)).toEqual([
    expect.stringMatching(/^info: .* not checked/),
  ]);
});
