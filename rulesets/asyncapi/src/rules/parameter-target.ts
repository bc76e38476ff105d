import { defineFunction, defineRule, groupBy, modelOf } from '@asynclint/rules';
import { isReadable } from '../checks/objects.js';
import { mergeLocations, undeclaredLocation } from '../checks/undeclared-location.js';

const targetsAreDeclared = defineFunction((root) => {
  const model = modelOf(root);
  const uses = groupBy(model.sites('Parameter'), ({ value, owner }) =>
    owner?.kind === 'Channel' && isReadable(value) && value.location !== undefined ? value : undefined,
  );
  const problems = [...uses].flatMap(([parameter, sites]) => {
    const lacking = sites
      .map(({ owner }) => model.messagesOf(owner?.value))
      .filter((messages) => undeclaredLocation(parameter, messages, 'some', root).length > 0);
    return undeclaredLocation(parameter, lacking.flat(), 'each', root);
  });
  return mergeLocations(problems, 'parameters');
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
