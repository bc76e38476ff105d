import type { RuleDefinition } from '@asynclint/engine';
import messageExampleValid from './message-example-valid.js';
import messageHeadersMap from './message-headers-map.js';
import schemaAvro from './schema-avro.js';
import schemaDefaultType from './schema-default-type.js';
import schemaDiscriminator from './schema-discriminator.js';
import schemaFormatReference from './schema-format-reference.js';
import schemaFormatUnchecked from './schema-format-unchecked.js';
import schemaFormatValue from './schema-format-value.js';
import schemaProtobuf from './schema-protobuf.js';

export const SCHEMA_RULES: Record<string, RuleDefinition> = {
  'message-example-valid': messageExampleValid,
  'message-headers-map': messageHeadersMap,
  'schema-avro': schemaAvro,
  'schema-default-type': schemaDefaultType,
  'schema-discriminator': schemaDiscriminator,
  'schema-format-reference': schemaFormatReference,
  'schema-format-unchecked': schemaFormatUnchecked,
  'schema-format-value': schemaFormatValue,
  'schema-protobuf': schemaProtobuf,
};
