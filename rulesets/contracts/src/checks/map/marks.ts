import { groupBy, type Problem } from '@asynclint/rules';
import { isListed } from '../catalog/external.js';
import { linksOf } from '../catalog/links.js';
import { mismatchesIn } from '../catalog/mismatches.js';
import { otherSides } from '../catalog/sides.js';
import type { Endpoint, Member, Service } from '../catalog/system.js';
import { looseEndsIn } from '../catalog/unmatched.js';
import { unsentIn } from '../catalog/unsent.js';
import type { Direction, Flow, Message } from '../flows/flow.js';

export interface Mark {
  readonly kind: 'mismatch' | 'never-sent' | 'no-sender' | 'no-receiver' | 'point-of-view';
  readonly problem: Problem;
  readonly messageName?: string;
}

/** What the checks of the catalog rules find, whether or not those rules are on. */
export interface Marks {
  readonly ofService: (service: Service) => Mark[];
  /** Those on the messages that a flow receives. */
  readonly ofMessages: (flow: Flow) => Mark[];
  /** That nobody is at the other end. */
  readonly ofEnd: (flow: Flow) => Mark[];
}

export const nameOf = ({ name, key }: Message): string | undefined => name ?? key;

function lookup<Key>(entries: readonly (readonly [Key, Mark])[]): (key: Key) => Mark[] {
  const groups = groupBy(entries, ([key]) => key);
  return (key) => groups.get(key)?.map(([, mark]) => mark) ?? [];
}

export function marksIn(services: readonly Service[]): Marks {
  const isOurs = (endpoint: Endpoint): boolean => !isListed(endpoint, linksOf(services));
  const onMessage = (kind: Mark['kind'], problem: Problem, { flow, message }: Member): readonly [Flow, Mark] => [
    flow,
    { kind, problem, messageName: nameOf(message) },
  ];
  const looseEnds = (direction: Direction, kind: Mark['kind']): (readonly [Flow, Mark])[] =>
    looseEndsIn(services, direction, undefined).flatMap(({ problem, endpoints }) => {
      const mark = { kind, problem };
      return endpoints.filter(isOurs).map(({ flow }) => [flow, mark] as const);
    });
  return {
    ofService: lookup(
      otherSides(services).map(({ problem, service }) => [service, { kind: 'point-of-view', problem }]),
    ),
    ofMessages: lookup([
      ...mismatchesIn(services).map(({ problem, receiver }) => onMessage('mismatch', problem, receiver)),
      ...unsentIn(services, undefined)
        .filter(({ receiver }) => isOurs(receiver))
        .map(({ problem, receiver }) => onMessage('never-sent', problem, receiver)),
    ]),
    ofEnd: lookup([...looseEnds('receive', 'no-sender'), ...looseEnds('send', 'no-receiver')]),
  };
}
