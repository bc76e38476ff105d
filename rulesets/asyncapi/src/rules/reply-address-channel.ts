import { defineRule, isObject, modelOf, printValue } from '@asynclint/rules';
import { onObject } from '../checks/objects.js';
import { SPECIFICATION } from '../specification.js';

const hasOneAddress = onObject((reply, { root }) => {
  const model = modelOf(root);
  const channel = model.channelOf(reply);
  if (
    !isObject(reply.value.address) ||
    model.invalidEntries.has(reply.value, 'address') ||
    typeof channel?.address !== 'string'
  )
    return undefined;
  const message = `This reply takes its address from the request, but its channel has the address ${printValue(channel.address)}. Remove "address" here, or set the channel's to null.`;
  const related = [{ message: "The channel's address is set here.", from: channel, path: ['address'] }];
  return [{ message, field: 'address', on: 'key', related }];
});

const withTicketAddress = (address: string): string => `
channels:
  tickets:
    address: ${address}
components:
  replies:
    ticket:
      address:
        location: $message.header#/replyTo
      channel:
        $ref: '#/channels/tickets'`;

export default defineRule({
  description: 'A reply with an `address` uses a channel that has none.',
  rationale: `A reply's \`address\` says that the destination is known only at run time. If the reply channel has an address as
well, an implementation cannot tell where to send the reply.`,
  specification: SPECIFICATION.v3('operationReplyObject'),
  severity: 'error',
  given: '#Reply',
  then: { function: hasOneAddress },
  examples: { bad: withTicketAddress('tickets'), good: withTicketAddress('null') },
});
