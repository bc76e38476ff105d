import { expect, it } from 'vitest';
import { DRAFT_07, OPENAPI, inFormat, inVersion, lines, withExamples, withSchema, withSchemas } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks, reports, findingsOf, expectNone } = defaultRules('schema-', 'message-example-valid');

const FAULT = '"nullable" works only in OpenAPI schemas, so null is still refused here.';

it.each(['2.6.0', '3.0.0'])('says how to allow null in %s', async (version) => {
  const schemas = withSchemas(`
A: { type: string, nullable: true } # <- schema-nullable
B: { type: [string, integer], enum: [a, 1], nullable: true } # <- schema-nullable
C: { allOf: [{ type: object }], nullable: true } # <- schema-nullable`);
  expect(await marks(inVersion(version, schemas))).toEqual([
    `${FAULT} In its place, write type: ["string", "null"].`,
    `${FAULT} In its place, write type: ["string", "integer", "null"] and add null to "enum".`,
    `${FAULT} Use "anyOf" with this schema and { type: "null" } instead.`,
  ]);
});

it('reports it in JSON Schema', async () => {
  const schema = inFormat(DRAFT_07, '{ type: string, nullable: true }');
  expect(await reports(withSchema(schema))).toEqual([expect.stringContaining(`warn: ${FAULT}`)]);
});

it.each([
  '{ type: string, nullable: false }',
  `{ type: [string, 'null'], nullable: true }`,
  `{ oneOf: [{ type: string }, { type: 'null' }], nullable: true }`,
  '{ description: Anything., nullable: true }',
  '{ type: object, properties: { nullable: true } }',
  inFormat(OPENAPI, '{ type: string, nullable: true }'),
])('leaves %s alone', (schema) => expectNone(withSchema(schema)));

it('leaves a component alone that an OpenAPI payload refers to', () =>
  expectNone(
    inVersion(
      '2.6.0',
      `components:
  messages:
    m: { schemaFormat: '${OPENAPI}', payload: { $ref: '#/components/schemas/S' } }
  schemas:
    S: { properties: { a: { type: string, nullable: true, example: null } } }`,
    ),
  ));

it.each([
  [withExamples('{ properties: { a: { type: string, nullable: true } } }', '{ a: null }'), 'message-example-valid'],
  [withExamples('{ allOf: [{ type: string }], nullable: true }', 'null'), 'message-example-valid'],
  [withSchema('{ type: string, nullable: true, default: null }'), 'schema-default-type'],
  [withSchema('{ type: string, nullable: true, enum: [a, null], examples: [null] }'), 'schema-nullable'],
  [withSchema('{ properties: { a: { type: string, nullable: true } }, example: { a: null } }'), 'schema-nullable'],
])('gives one finding where a null relies on it: %s', async (text, code) => {
  expect(await findingsOf(text)).toMatchObject([{ code, message: expect.stringContaining('"nullable" works only') }]);
});

it('makes one finding of a flood', async () => {
  const findings = await findingsOf(withSchemas(`\n${lines(11, (n) => `S${n}: { type: string, nullable: true }`)}`));
  expect(findings).toMatchObject([{ line: 3, message: expect.stringContaining('in 11 schemas of this file') }]);
  expect(findings[0]?.related).toHaveLength(10);
});

it('suggests a list of types, and has no fix', async () => {
  const [finding] = await findingsOf(withSchemas('\nS:\n  type: string\n  nullable: true\n  title: S'));
  const texts = finding?.suggestions?.[0]?.fix.edits.map(({ text }) => text);
  expect([finding?.fix, texts]).toEqual([undefined, [expect.stringMatching(/^\s+- string\s+- 'null'$/)]]);
});
