import { defineRule, follow, isObject, languageOf, modelOf, type JsonObject, type MessagePart } from '@asynclint/rules';
import { onObject } from '../checks/objects.js';
import { isMultiFormat } from '../checks/schemas/multi-format.js';
import { fromDiff } from '../examples.js';

function remedyFor({ schemaFormat }: JsonObject, part: MessagePart, isComponent: boolean): string {
  const language = languageOf(schemaFormat);
  if (language === 'asyncapi' || (part === 'headers' && language === 'draft-07'))
    return 'Put what is under "schema" in its place.';
  if (part === 'headers') return 'Headers have no other format there: write them as a Schema Object.';
  const place = isComponent ? ', inline or in a file of its own' : '';
  return `Put "schemaFormat" on the message, and make what is under "schema" its payload${place}.`;
}

const partsAreBare = onObject(({ value: message }, { root }) =>
  (['payload', 'headers'] as const).flatMap((part) => {
    const schema = follow(message[part]);
    if (!isObject(schema) || !isMultiFormat(schema)) return [];
    const isComponent = modelOf(root).declarationOf(schema)?.owner?.kind === 'Components';
    const form = schema.schemaFormat === undefined ? 'A schema under "schema"' : '"schemaFormat" with "schema"';
    return {
      message: `${form} is the form of AsyncAPI 3.x, and tools for 2.x do not look inside it. ${remedyFor(schema, part, isComponent)}`,
      from: schema,
      path: [schema.schemaFormat === undefined ? 'schema' : 'schemaFormat'],
      on: 'key' as const,
    };
  }),
);

export default defineRule({
  description: 'In 2.x, a payload or headers is the schema itself, and no Multi Format Schema Object.',
  rationale:
    'The form `{ schemaFormat, schema }` came with 3.0. A tool for 2.x takes it for a Schema Object with two unknown keywords, which allows any value. In 2.x, `schemaFormat` is a field of the message, and applies to the payload alone.',
  severity: 'warn',
  applyTraits: false,
  given: ['#Message', '#MessageTrait'],
  then: { function: partsAreBare },
  examples: fromDiff(`
  asyncapi: 2.6.0
  channels: {}
  components:
    messages:
      departed:
-       payload:
-         schemaFormat: application/vnd.apache.avro;version=1.9.0
-         schema: { type: string }
+       schemaFormat: application/vnd.apache.avro;version=1.9.0
+       payload: { type: string }`),
});
