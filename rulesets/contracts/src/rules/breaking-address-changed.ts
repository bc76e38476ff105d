import { defineRule, entryOf, printValue, type Problem } from '@asynclint/rules';
import { breaking } from '../checks/change/breaking.js';
import type { FlowChange } from '../checks/change/revision.js';
import { readable, textOf } from '../checks/flows/entries.js';
import type { Flow } from '../checks/flows/flow.js';
import { shareProtocol } from '../checks/flows/protocols.js';
import { documentThat } from '../example-documents.js';

function movedAddress({ before, after }: FlowChange, earlierChannels: unknown): Problem {
  const { channel, value } = after;
  const present = channel?.address === undefined ? 'one that is not stated' : printValue(channel.address, 200);
  const message = `The address changed from ${printValue(before.channel?.address, 200)} to ${present}, so others still use the old one.`;
  if (!channel) return { message, from: value };
  // If the channel itself is as it was, the change is the reference to it.
  const wasThere =
    channel.key !== undefined && readable(entryOf(earlierChannels, channel.key))?.address === channel.value.address;
  return wasThere && value.channel
    ? { message, from: value, path: ['channel'], on: 'key' }
    : { ...channel.at, message };
}

const replyLocationOf = ({ value }: Flow): string | undefined => textOf(readable(value.address)?.location);

function movedReply({ before, after }: FlowChange): Problem[] {
  const [earlier, present] = [replyLocationOf(before), replyLocationOf(after)];
  const isHidden = after.value.address !== undefined && present === undefined;
  if (earlier === undefined || earlier === present || isHidden) return [];
  const message = `The reply address is no longer taken from ${printValue(earlier, 200)}, where others still expect it.`;
  return [{ message, from: after.value, path: present === undefined ? [] : ['address', 'location'] }];
}

function movedProtocol({ before, after }: FlowChange): Problem[] {
  const [server] = after.channel?.protocols.values() ?? [];
  if (!after.channel || !server || shareProtocol(before.channel, after.channel)) return [];
  const earlier = [...(before.channel?.protocols.keys() ?? [])].map((name) => printValue(name)).join(' or ');
  const message = `The protocol changed from ${earlier} to ${printValue(server.protocol)}, so others cannot reach the address.`;
  const isOwnList = after.channel.value.servers !== undefined;
  return [
    isOwnList
      ? { message, from: after.channel.value, path: ['servers'] }
      : { message, from: server, path: ['protocol'] },
  ];
}

const addressesAreKept = breaking(({ flows, before }) =>
  flows.flatMap((change) =>
    change.isMoved ? movedAddress(change, before.root.channels) : [...movedReply(change), ...movedProtocol(change)],
  ),
);

const at = (address: string): string => documentThat('send', { address });

export default defineRule({
  description: 'An operation keeps its address.',
  rationale:
    'The address is what others know. The key of the channel and the names of its parameters are local, and may change. A reply address, and a move to another protocol, count too.',
  severity: 'error',
  scope: 'change',
  given: '$',
  then: { function: addressesAreKept },
  examples: {
    bad: { before: at('ferry.sailings'), after: at('ferry.departures') },
    good: { before: at('ferry.{quay}.sailings'), after: at('ferry.{berth}.sailings') },
  },
});
