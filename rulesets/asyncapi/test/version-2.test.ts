import { it } from 'vitest';
import { AVRO, PROTO3, VERSION_2 } from './documents.js';
import { SCHEMA_RULES } from './findings.js';

const { marks } = SCHEMA_RULES;

it('checks the schemas and examples of a 2.x document, whose traits may give the format', async () => {
  await marks(`${VERSION_2}
channels: {}
components:
  messages:
    plain:
      headers: { type: string } # <- message-headers-map
      payload: { type: integer, default: a } # <- schema-default-type
      examples: [payload: a] # <- message-example-valid
    avro:
      traits: [schemaFormat: '${AVRO}']
      headers: { properties: { a: { type: integer } } }
      payload: { type: array, items: int }
      examples:
        - payload: [a] # <- message-example-valid
          headers: { a: b } # <- message-example-valid
    badAvro:
      schemaFormat: application/vnd.apache.avro # <- schema-format-value
      payload: { type: record, name: R } # <- schema-avro
    protobuf:
      schemaFormat: ${PROTO3}
      payload: message { # <- schema-protobuf
    raml:
      schemaFormat: application/raml+yaml;version=1.0 # <- schema-format-unchecked
      payload: { type: string, default: 1 }
      examples: [payload: 1]`);
});
