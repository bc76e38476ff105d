import { defineRule, hasEntry, printValue, type Pointer, type Problem } from '@asynclint/rules';
import { breaking } from '../checks/change/breaking.js';
import type { FlowChange } from '../checks/change/revision.js';
import type { Flow } from '../checks/flows/flow.js';
import { MessageIndex } from '../checks/flows/message-index.js';
import { documentThat } from '../example-documents.js';

const keyOrHolder = (from: object, ...keys: string[]): Pointer => ({
  from,
  path: keys.filter((key) => hasEntry(from, key)).slice(0, 1),
  on: 'key',
});

/** A 3.x channel lists its messages. A 2.x one does not, and its flows declare just what they carry. */
const isListedByChannel = ({ channel }: Flow): boolean => channel?.at.from === channel?.value;

function removals({ before, after, isMoved, messages }: FlowChange): Problem[] {
  const lost = before.messages.filter((message) => !messages.has(message));
  if (after.isIncomplete || lost.length === 0) return [];
  const declared = new MessageIndex(after.declared.map((message) => ({ message })));
  // An operation that keeps neither its address nor any message was pointed at another channel, which is one change.
  if (isMoved && before.messages.every((message) => declared.find(message).length === 0)) return [];
  return lost.map((message) => {
    const id = message.name ?? message.key;
    const subject =
      id === undefined ? `Message ${before.messages.indexOf(message) + 1}` : `The message ${printValue(id)}`;
    if (after.channel && isListedByChannel(after) && declared.find(message).length === 0) {
      return { ...keyOrHolder(after.channel.value, 'messages'), message: `${subject} was removed from this channel.` };
    }
    const verb = after.direction === 'send' ? 'sent' : 'received';
    return { ...keyOrHolder(after.value, 'messages', 'message'), message: `${subject} is no longer ${verb} here.` };
  });
}

const messagesAreKept = breaking(({ flows, withoutReply }) => [
  ...flows.flatMap(removals),
  ...withoutReply.map(({ value, direction }) => ({
    from: value,
    message: `This operation no longer ${direction === 'send' ? 'receives' : 'sends'} a reply.`,
  })),
]);

const departures = documentThat('send');
const both = documentThat('send', { message: '\n      cancelled:\n        name: Cancelled' });

export default defineRule({
  description: 'An operation keeps the messages and the reply that it had.',
  rationale:
    'Others wait for a message that is no longer sent, or go on sending one that is no longer received. A message that moves to another operation on the same address is no change.',
  severity: 'error',
  scope: 'change',
  given: '$',
  then: { function: messagesAreKept },
  examples: { bad: { before: both, after: departures }, good: { before: departures, after: both } },
});
