import { modelOf } from '@asynclint/asyncapi';
import type { JsonObject } from '@asynclint/document';
import { defineFunction, defineRule } from '@asynclint/engine';
import { addTo, collapsed } from '../checks/merge-repeated.js';
import { isReadable, messagesOf } from '../checks/topology.js';
import { undeclaredLocation } from '../checks/undeclared-location.js';

const targetsAreDeclared = defineFunction((root) => {
  const channels = new Map<JsonObject, unknown[]>();
  for (const { value, owner } of modelOf(root).sites('Parameter')) {
    if (owner?.kind === 'Channel' && isReadable(value) && value.location !== undefined)
      addTo(channels, value, owner.value);
  }
  const problems = [...channels].flatMap(([parameter, users]) => {
    const lacking = users
      .map(messagesOf)
      .filter((messages) => undeclaredLocation(parameter, messages, 'some', root).length > 0);
    return undeclaredLocation(parameter, lacking.flat(), 'each', root);
  });
  const summary = `The locations of ${problems.length} parameters name something that their messages do not declare. The first: ${problems[0]?.message}`;
  return collapsed(problems, summary);
});

const example = (pointer: string): string => `
channels:
  sailings:
    address: sailings.{vessel}
    parameters:
      vessel:
        location: $message.payload#${pointer}
    messages:
      departed:
        payload:
          type: object
          properties:
            vesselId:
              type: string`;

export default defineRule({
  description: 'The `location` of a parameter is a declared header or payload property of a message of its channel.',
  rationale:
    'A sender fills in the address from this place in the message. If no message of the channel has it, the address cannot be built. The rule says nothing if a schema is absent or open.',
  severity: 'warn',
  given: '$',
  then: { function: targetsAreDeclared },
  examples: { bad: example('/vessel/id'), good: example('/vesselId') },
});
