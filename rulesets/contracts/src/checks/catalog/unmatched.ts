import { defineFunction, printValue, type Problem, type RuleFunction } from '@asynclint/rules';
import { patternOf } from '../flows/entries.js';
import { opposite, type Channel, type Direction } from '../flows/flow.js';
import { shareProtocol } from '../flows/protocols.js';
import { NearAddresses } from './near-addresses.js';
import { OverlappingAddresses } from './overlapping-addresses.js';
import { byMeeting, endpointsOf, servicesOf, withDynamicEnd, type Endpoint } from './system.js';

interface Options {
  readonly externalAddresses?: readonly string[];
}

/** Whether a text fits a pattern that was split at each `*`. */
function fits(text: string, [first = '', ...pieces]: readonly string[]): boolean {
  const last = pieces.pop();
  if (last === undefined) return text === first;
  let at = first.length;
  for (const piece of pieces) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.startsWith(first) && text.endsWith(last) && at <= text.length - last.length;
}

const WORDS = {
  receive: { nobody: 'No application sends to', verb: 'sends', remedy: "Add the sender's document" },
  send: { nobody: 'No application receives from', verb: 'receives', remedy: "Add a receiver's document" },
};

const protocolsIn = (channel: Channel | undefined): string =>
  [...(channel?.protocols.keys() ?? [])].map((name) => printValue(name)).join(' or ');

function problemWith(channel: Channel, direction: Direction, elsewhere?: Endpoint, near?: Endpoint): Problem {
  const { nobody, verb, remedy } = WORDS[direction];
  const start = `${nobody} ${printValue(channel.address, 200)}`;
  const other = elsewhere ?? near;
  const theirs = other?.flow.channel;
  if (!other || !theirs) {
    return { ...channel.at, message: `${start}. ${remedy} to the run, or list the address in externalAddresses.` };
  }
  const message = elsewhere
    ? `${start} over ${protocolsIn(channel)}. ${other.service.label} ${verb} over ${protocolsIn(theirs)}, so check the servers.`
    : `${start}. Did you mean ${printValue(theirs.address, 200)}?`;
  return { ...channel.at, message, related: [{ ...theirs.at, message: `${other.service.label} ${verb} here.` }] };
}

/** A function that reports each channel which is used in one direction, and by nobody in the other. */
export function unmatched(direction: Direction): RuleFunction<Options | undefined> {
  return defineFunction<Options | undefined>(
    (entries, options) => {
      const services = servicesOf(entries);
      const [own, theirs] = [endpointsOf(services, direction), endpointsOf(services, opposite(direction))];
      const others = byMeeting(theirs.filter(({ flow }) => flow.channel?.address !== undefined));
      const external = (options?.externalAddresses ?? []).map((address) => patternOf(address).split('*'));
      const done = new Set(withDynamicEnd(own, theirs).map(({ flow }) => flow.channel));
      let indexes: [OverlappingAddresses, NearAddresses] | undefined;
      return own.flatMap(({ service, flow: { channel } }) => {
        if (channel?.pattern === undefined || done.has(channel)) return [];
        done.add(channel);
        const { pattern } = channel;
        const reachable = (at: string | undefined): Endpoint | undefined =>
          at === undefined ? undefined : others.get(at)?.find(({ flow }) => shareProtocol(channel, flow.channel));
        if (reachable(pattern) || external.some((pieces) => fits(pattern, pieces))) return [];
        indexes ??= [new OverlappingAddresses([...others.keys()]), new NearAddresses([...others.keys()])];
        if (indexes[0].find(pattern).some(reachable)) return [];
        // An application's own address is seldom the one that it meant to share with another.
        const near = indexes[1].find(pattern, (candidate) => (reachable(candidate)?.service ?? service) !== service);
        return problemWith(channel, direction, others.get(pattern)?.[0], reachable(near));
      });
    },
    {
      type: 'object',
      properties: { externalAddresses: { type: 'array', items: { type: 'string' } } },
      additionalProperties: false,
    },
  );
}
