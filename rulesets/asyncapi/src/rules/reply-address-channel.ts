import { modelOf } from '@asynclint/asyncapi';
import { isObject, printValue } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { channelOf } from '../checks/references/addressed.js';

const hasOneAddress = defineFunction((root) => {
  const model = modelOf(root);
  return model.objects('Reply').flatMap(({ value: reply }): Problem | [] => {
    const channel = channelOf(reply, model);
    if (!isObject(reply.address) || model.strays.has(reply, 'address') || typeof channel?.address !== 'string')
      return [];
    return {
      message: `This reply takes its address from the request, but its channel has the address ${printValue(channel.address)}. Remove "address" here, or set the channel's to null.`,
      from: reply,
      path: ['address'],
      on: 'key',
      related: [{ message: "The channel's address is set here.", from: channel, path: ['address'] }],
    };
  });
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
  severity: 'error',
  given: '$',
  then: { function: hasOneAddress },
  examples: { bad: withTicketAddress('tickets'), good: withTicketAddress('null') },
});
