import type { SchemaComparison } from '@asynclint/asyncapi/contracts';
import type { Message } from '../flows/flow.js';
import { MessageIndex } from '../flows/message-index.js';
import { differingPart } from '../flows/parts.js';
import { shareProtocol } from '../flows/protocols.js';
import { groupBy } from '../grouping.js';
import { byMeeting, endpointsOf, type Endpoint, type Service } from './system.js';

/** One message, with every endpoint on an address that sends or receives it in the same shape. */
export interface Variant {
  readonly message: Message;
  /** Whether it is the only message of its channel. */
  readonly isOnly: boolean;
  readonly members: [Member, ...Member[]];
}

export interface Member extends Endpoint {
  readonly message: Message;
}

/** A new shape is held against this many earlier ones, which keeps the sorting linear. */
const MOST_TRIED = 8;

/** Many services may share one address. Sorted by shape, they cost one comparison for each shape and not each pair. */
function variantsOf(endpoints: readonly Endpoint[], comparison: SchemaComparison): Variant[] {
  const members = endpoints.flatMap((endpoint) => endpoint.flow.messages.map((message) => ({ ...endpoint, message })));
  const isOnly = ({ flow }: Member): boolean => flow.declared.length === 1 && !flow.isIncomplete;
  const groups = groupBy(members, (member) => {
    const { message, flow } = member;
    return JSON.stringify([message.name, message.key, isOnly(member), ...(flow.channel?.protocols.keys() ?? [])]);
  });
  return [...groups.values()].flatMap((group) => {
    const variants: Variant[] = [];
    for (const member of group) {
      const { message } = member;
      const same = variants.slice(0, MOST_TRIED).find((each) => !differingPart(comparison, each.message, message));
      if (same) same.members.push(member);
      else variants.push({ message, isOnly: isOnly(member), members: [member] });
    }
    return variants;
  });
}

export interface Connection {
  readonly senders: readonly [Member, ...Member[]];
  readonly receiver: Member;
}

/** Each received message with the senders of each shape that it may arrive in, where the two shapes differ. */
export function* connectionsIn(services: readonly Service[], comparison: SchemaComparison): Generator<Connection> {
  const sending = byMeeting(endpointsOf(services, 'send'));
  for (const [meeting, receiving] of byMeeting(endpointsOf(services, 'receive'))) {
    const sent = variantsOf(sending.get(meeting) ?? [], comparison);
    if (sent.length === 0) continue;
    const index = new MessageIndex(sent);
    const alone = sent.filter(({ isOnly }) => isOnly);
    for (const { message, isOnly, members } of variantsOf(receiving, comparison)) {
      const isReachable = (variant: Variant): boolean =>
        shareProtocol(variant.members[0].flow.channel, members[0].flow.channel);
      const named = new Set(index.find(message).filter(isReachable));
      // Once a name has found its sender, an only message with another name is another message.
      const isStandIn = (variant: Variant): boolean =>
        named.size === 0 || variant.message.name === undefined || message.name === undefined;
      const standIns = isOnly ? alone.filter((each) => !named.has(each) && isReachable(each) && isStandIn(each)) : [];
      for (const variant of [...named, ...standIns]) {
        if (!differingPart(comparison, variant.message, message)) continue;
        for (const receiver of members) {
          // What an application sends on a channel is often not what it receives there, as on a WebSocket.
          const senders = variant.members.filter(({ service }) => named.has(variant) || service !== receiver.service);
          if (senders.length > 0) yield { senders: senders as [Member, ...Member[]], receiver };
        }
      }
    }
  }
}
