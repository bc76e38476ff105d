import { defineFunction, defineRule, groupBy, modelOf, type Declared, type JsonObject } from '@asynclint/rules';
import { writerOf } from '../checks/objects.js';
import { mergeLocations, undeclaredLocation } from '../checks/undeclared-location.js';
import { fromDiff } from '../examples.js';

/** A trait's correlation ID that a message adds to is a copy, so it is known by where its location is written. */
const writtenIdOf = ({ value }: Declared): unknown => writerOf(value.correlationId, 'location');

const targetsAreDeclared = defineFunction((root) => {
  const problems = [...groupBy(modelOf(root).objects('Message'), writtenIdOf).values()].flatMap((users) =>
    undeclaredLocation(
      users[0].value.correlationId as JsonObject,
      users.map(({ value }) => value),
      'each',
      root,
    ),
  );
  return mergeLocations(problems, 'correlation IDs');
});

export default defineRule({
  description: 'The `location` of a correlation ID is a declared header or payload property.',
  rationale: `If the location names something that the message does not have, no reply can be matched to its request.

The rule looks through references, traits, \`allOf\`, \`oneOf\` and \`anyOf\`, and into Avro records. It says nothing if
the schema is absent or open, or about a header of the protocol itself, such as AMQP's \`correlation_id\`.`,
  severity: 'warn',
  given: '$',
  then: { function: targetsAreDeclared },
  examples: fromDiff(`
  components:
    messages:
      departed:
        correlationId:
-         location: $message.header#/traceID
+         location: $message.header#/traceId
        headers:
          type: object
          properties:
            traceId:
              type: string`),
});
