import { modelOf } from '@asynclint/asyncapi';
import { originOf, type JsonObject } from '@asynclint/document';
import { defineFunction, defineRule } from '@asynclint/engine';
import { addTo, collapsed } from '../checks/merge-repeated.js';
import { isReadable } from '../checks/topology.js';
import { undeclaredLocation } from '../checks/undeclared-location.js';

const targetsAreDeclared = defineFunction((root) => {
  // A trait's correlation ID that a message adds to is a copy, so messages are grouped by where the location is written.
  const users = new Map<unknown, JsonObject[]>();
  for (const { value } of modelOf(root).objects('Message')) {
    const origin = isReadable(value.correlationId) ? originOf(value.correlationId) : undefined;
    if (origin) addTo(users, (origin.movedKeys?.get('location')?.holder ?? origin).source, value);
  }
  const problems = [...users.values()].flatMap((messages) =>
    undeclaredLocation(messages[0]?.correlationId as JsonObject, messages, 'each', root),
  );
  const summary = `The locations of ${problems.length} correlation IDs name something that their messages do not declare. The first: ${problems[0]?.message}`;
  return collapsed(problems, summary);
});

export default defineRule({
  description: 'The `location` of a correlation ID is a declared header or payload property.',
  rationale: `If the location names something that the message does not have, no reply can be matched to its request.

The rule looks through references, traits, \`allOf\`, \`oneOf\` and \`anyOf\`, and into Avro records. It says nothing if
the schema is absent or open, or about a header of the protocol itself, such as AMQP's \`correlation_id\`.`,
  severity: 'warn',
  given: '$',
  then: { function: targetsAreDeclared },
  examples: {
    bad: `
components:
  messages:
    departed:
      correlationId:
        location: $message.header#/traceID
      headers:
        type: object
        properties:
          traceId:
            type: string`,
    good: `
components:
  messages:
    departed:
      correlationId:
        location: $message.header#/traceId
      headers:
        type: object
        properties:
          traceId:
            type: string`,
  },
});
