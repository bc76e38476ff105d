import { modelOf } from '@asynclint/asyncapi';
import { entryOf, type JsonObject } from '@asynclint/document';
import { defineFunction, defineRule } from '@asynclint/engine';
import { addTo } from '../checks/merge-repeated.js';
import { isReadable, messagesOf } from '../checks/topology.js';
import { undeclaredLocation } from '../checks/undeclared-location.js';

const targetsAreDeclared = defineFunction((root) => {
  const operations = new Map<JsonObject, JsonObject[]>();
  for (const { value } of modelOf(root).objects('Operation')) {
    const address = entryOf(value.reply, 'address');
    if (isReadable(address)) addTo(operations, address, value);
  }
  return [...operations].flatMap(([address, users]) => {
    const requests = users.flatMap(({ messages }): unknown[] => (Array.isArray(messages) ? messages : []));
    const ofListed = undeclaredLocation(address, requests, 'each', root);
    if (ofListed.length > 0) return ofListed;
    // An operation that lists no messages has all of its channel's, and some of those may be the replies.
    const channels = new Set(users.filter(({ messages }) => messages === undefined).map(({ channel }) => channel));
    return [...channels]
      .flatMap((channel) => undeclaredLocation(address, messagesOf(channel), 'some', root))
      .slice(0, 1);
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
