import { check, expectMarks, type Files } from '@asynclint/testing';

export const AVRO = 'application/vnd.apache.avro;version=1.9.0';
export const DRAFT_07 = 'application/schema+json;version=draft-07';
export const OPENAPI = 'application/vnd.oai.openapi;version=3.0.0';
export const PROTO3 = 'application/vnd.google.protobuf;version=3';

export const SCHEMA_RULES = [
  'message-example-valid',
  'message-headers-map',
  'schema-avro',
  'schema-default-type',
  'schema-discriminator',
  'schema-format-',
  'schema-protobuf',
];
const OPTIONS = { codes: SCHEMA_RULES };

export const marked = (files: Files): Promise<string[]> => expectMarks(files, OPTIONS);

/** Each finding of the schema rules as `severity: message`. */
export async function findingsOf(files: Files): Promise<string[]> {
  const findings = await check(files, OPTIONS);
  return findings.map(({ severity, message }) => `${['error', 'warn', 'info'][severity]}: ${message}`);
}

/** A Multi Format Schema Object in flow style. */
export const inFormat = (format: string, schema: string): string => `{ schemaFormat: '${format}', schema: ${schema} }`;

/** A document with one message, whose payload and examples are in flow style. */
export const withExamples = (payload: string, ...examples: string[]): string => `
components:
  messages:
    m:
      payload: ${payload}
      examples: [${examples.map((example) => `{ payload: ${example} }`).join(', ')}]`;

export const withSchema = (schema: string): string => `components:\n  schemas:\n    S: ${schema}`;
