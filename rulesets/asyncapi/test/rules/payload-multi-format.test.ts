import { expect, it } from 'vitest';
import { AVRO, DRAFT_07, inFormat, inVersion, withExamples } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks, findingsOf, expectNone } = defaultRules('payload-', 'schema-', 'message-example-valid');

it('reports each wrapper once, inline or by reference', async () => {
  const messages = await marks(
    inVersion(
      '2.6.0',
      `components:
  messages:
    a:
      payload: ${inFormat(AVRO, 'string')} # <- payload-multi-format
    b: { payload: { $ref: '#/components/schemas/S' } }
    c: { payload: { $ref: '#/components/schemas/S' } }
    d: { payload: { schema: { type: string } } } # <- payload-multi-format
  messageTraits:
    t:
      headers: ${inFormat(DRAFT_07, '{ type: object }')} # <- payload-multi-format
  schemas:
    S: ${inFormat(AVRO, 'string')} # <- payload-multi-format`,
    ),
  );
  const fault = 'is the form of AsyncAPI 3.x, and tools for 2.x do not look inside it.';
  const move = 'Put "schemaFormat" on the message, and make what is under "schema" its payload';
  expect(messages).toEqual([
    `"schemaFormat" with "schema" ${fault} ${move}.`,
    `A schema under "schema" ${fault} Put what is under "schema" in its place.`,
    `"schemaFormat" with "schema" ${fault} Put what is under "schema" in its place.`,
    `"schemaFormat" with "schema" ${fault} ${move}, inline or in a file of its own.`,
  ]);
});

it('still checks an example against a wrapper in the format of its message', async () => {
  const payload = inFormat('application/vnd.aai.asyncapi;version=2.6.0', '{ type: string }');
  expect(await findingsOf(inVersion('2.6.0', withExamples(payload, '1')))).toMatchObject([
    { code: 'payload-multi-format' },
    { code: 'message-example-valid' },
  ]);
});

it.each([
  ['3.0.0', inFormat(AVRO, 'string')],
  ['2.6.0', '{ properties: { schemaFormat: { type: string }, schema: { type: object } } }'],
])('leaves alone, in %s, %s', (version, payload) => expectNone(inVersion(version, withExamples(payload))));
