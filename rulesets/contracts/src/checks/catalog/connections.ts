import { groupBy, type SchemaComparison } from '@asynclint/rules';
import type { Message } from '../flows/flow.js';
import { MessageIndex } from '../flows/message-index.js';
import { differingPart } from '../flows/parts.js';
import { shareProtocol } from '../flows/protocols.js';
import { OverlappingAddresses } from './overlapping-addresses.js';
import { byMeeting, endpointsOf, withDynamicEnd, type Endpoint, type Service } from './system.js';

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

export function byShape(members: readonly Member[], comparison: SchemaComparison): Variant['members'][] {
  const shapes: Variant['members'][] = [];
  for (const member of members) {
    const same = shapes
      .slice(0, MOST_TRIED)
      .find(([{ message }]) => !differingPart(comparison, message, member.message));
    if (same) same.push(member);
    else shapes.push([member]);
  }
  return shapes;
}

/** Many services may share one address. Sorted by shape, they cost one comparison for each shape and not each pair. */
function variantsOf(endpoints: readonly Endpoint[], comparison: SchemaComparison): Variant[] {
  const members = endpoints.flatMap((endpoint) => endpoint.flow.messages.map((message) => ({ ...endpoint, message })));
  const isOnly = ({ flow }: Member): boolean => flow.declared.length === 1 && !flow.isIncomplete;
  const groups = groupBy(members, (member) => {
    const { message, flow } = member;
    return JSON.stringify([message.name, message.key, isOnly(member), ...(flow.channel?.protocols.keys() ?? [])]);
  });
  return [...groups.values()]
    .flatMap((group) => byShape(group, comparison))
    .map((members) => ({ message: members[0].message, isOnly: isOnly(members[0]), members }));
}

/** What is sent to one address. */
interface Sent {
  readonly index: MessageIndex<Variant>;
  /** The messages that are the only ones of their channels. */
  readonly alone: readonly Variant[];
}

export interface Connection {
  readonly senders: readonly [Member, ...Member[]];
  readonly receiver: Member;
}

function meetingsOf(endpoints: readonly Endpoint[], others: readonly Endpoint[]): Map<string, Endpoint[]> {
  const replies = withDynamicEnd(endpoints, others).map((endpoint) => ({ ...endpoint, meeting: endpoint.request }));
  return byMeeting([...endpoints, ...replies]);
}

/** Each received message with the senders of each shape that it may arrive in, where the two shapes differ. */
export function* connectionsIn(services: readonly Service[], comparison: SchemaComparison): Generator<Connection> {
  const [outgoing, incoming] = [endpointsOf(services, 'send'), endpointsOf(services, 'receive')];
  const sending = meetingsOf(outgoing, incoming);
  const overlapping = new OverlappingAddresses([
    ...new Set(outgoing.flatMap(({ flow }) => flow.channel?.pattern ?? [])),
  ]);
  const sorted = new Map<string, Sent>();
  const sentTo = (meeting: string): Sent => {
    let sent = sorted.get(meeting);
    if (!sent) {
      const variants = variantsOf(sending.get(meeting) ?? [], comparison);
      sorted.set(
        meeting,
        (sent = { index: new MessageIndex(variants), alone: variants.filter(({ isOnly }) => isOnly) }),
      );
    }
    return sent;
  };
  for (const [meeting, receiving] of meetingsOf(incoming, outgoing)) {
    // `orders.{id}` and `orders.created` may be unrelated, so only a name ties the messages of such addresses.
    const wider = meeting === receiving[0]?.request ? [] : overlapping.find(meeting);
    if (!sending.has(meeting) && wider.length === 0) continue;
    const { index, alone } = sentTo(meeting);
    for (const { message, isOnly, members } of variantsOf(receiving, comparison)) {
      const isReachable = (variant: Variant): boolean =>
        shareProtocol(variant.members[0].flow.channel, members[0].flow.channel);
      const named = new Set(index.find(message).filter(isReachable));
      // Once a name has found its sender, an only message with another name is another message.
      const isStandIn = (variant: Variant): boolean =>
        named.size === 0 || variant.message.name === undefined || message.name === undefined;
      const standIns = isOnly ? alone.filter((each) => !named.has(each) && isReachable(each) && isStandIn(each)) : [];
      for (const variant of message.name === undefined ? [] : wider.flatMap((at) => sentTo(at).index.find(message))) {
        if (variant.message.name === message.name && isReachable(variant)) named.add(variant);
      }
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
