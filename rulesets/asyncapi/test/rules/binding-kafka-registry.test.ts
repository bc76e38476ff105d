import { it } from 'vitest';
import { bindings } from '../documents.js';
import { STRUCTURE_RULES } from '../findings.js';

const { expectNone, expectOne } = STRUCTURE_RULES;

const document = (fields: string, servers = '') => `
servers:
  plain: { host: h, protocol: kafka }
  other: { host: h, protocol: kafka, bindings: { kafka: { ${fields} } } }
channels:
  a:
    servers: [${servers}]
    messages:
      b: { traits: [{ bindings: { kafka: { schemaIdLocation: payload, schemaIdPayloadEncoding: confluent } } }] }`;
const registry = `schemaRegistryUrl: 'https://example.com'`;

it.each([
  [document(''), '"schemaIdLocation" and "schemaIdPayloadEncoding" may be given only with a schema registry'],
  [document(registry, `{ $ref: '#/servers/plain' }`), 'no server of the channel has one'],
  [document('schemaRegistryVendor: ibm'), 'Add the URL, or remove the vendor.'],
  [document('schemaRegistryURL: a, schemaRegistryVendor: ibm'), 'Did you mean "schemaRegistryUrl"?'],
])('reports once: %s', async (text, words) => {
  await expectOne(text, words);
});

it.each([
  document(registry),
  document(registry, `{ $ref: '#/info' }`),
  document(registry, `{ $ref: '#/servers/other' }`),
])('accepts %s', expectNone);

it('only warns in a file of components, which has no servers of its own', async () => {
  await expectOne(bindings('message', 'kafka: { schemaLookupStrategy: a }'), 'no server has one', 1);
});
