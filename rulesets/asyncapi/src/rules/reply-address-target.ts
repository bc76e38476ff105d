import { defineFunction, defineRule, entryOf, groupBy, modelOf } from '@asynclint/rules';
import { withRemedy } from '../checks/merge-repeated.js';
import { isReadable } from '../checks/objects.js';
import { undeclaredLocation } from '../checks/undeclared-location.js';

const targetsAreDeclared = defineFunction((root) => {
  const model = modelOf(root);
  const operations = model.objects('Operation').map(({ value }) => value);
  return [...groupBy(operations, ({ reply }) => entryOf(reply, 'address'))].flatMap(([address, users]) => {
    if (!isReadable(address)) return [];
    const requests = users.flatMap((operation) =>
      Array.isArray(operation.messages) ? model.messagesOf(operation) : [],
    );
    // An operation that lists no messages has all of its channel's, and some of those may be the replies.
    const channels = new Set(users.filter(({ messages }) => messages === undefined).map(({ channel }) => channel));
    const problems = [
      ...undeclaredLocation(address, requests, 'each', root),
      ...[...channels].flatMap((channel) => undeclaredLocation(address, model.messagesOf(channel), 'some', root)),
    ];
    return problems.slice(0, 1).map(withRemedy);
  });
});

const example = (header: string): string => `
channels:
  bookings:
    messages:
      book:
        headers:
          type: object
          properties:
            answerTo:
              type: string
operations:
  takeBooking:
    action: receive
    channel:
      $ref: '#/channels/bookings'
    reply:
      address:
        location: $message.header#/${header}`;

export default defineRule({
  description: 'The `location` of a reply address is a declared header or payload property of the request.',
  rationale: `If the request does not carry the address, the reply has nowhere to go.

The rule says nothing if the schema is absent or open, or about a header of the protocol itself, such as AMQP's
\`reply_to\`.`,
  severity: 'warn',
  given: '$',
  then: { function: targetsAreDeclared },
  examples: { bad: example('returnAddress'), good: example('answerTo') },
});
