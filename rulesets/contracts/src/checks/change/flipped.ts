import { groupBy, type Problem } from '@asynclint/rules';
import { isVersion2, reversed } from '../flows/application.js';
import type { Application } from '../flows/flow.js';
import { contractOf } from './operations.js';

/** Each message of each flow with an address, as others see it. */
const trafficOf = ({ operations }: Application): string[] =>
  operations.flatMap((operation) => {
    const contract = contractOf(operation);
    if (contract === undefined) return [];
    const names = operation.messages.map(({ name, key }) => name ?? key ?? '');
    return (names.length > 0 ? names : ['']).map((name) => `${contract}\0${name}`);
  });

/** Whether a new version has turned every action round. One operation that does may well be meant to. */
export function isFlipped(before: Application, after: Application): boolean {
  const [same, turned] = [new Set(trafficOf(after)), new Set(trafficOf(reversed(after)))];
  const telling = trafficOf(before).filter((each) => same.has(each) !== turned.has(each));
  return groupBy(telling, (each) => each.split('\0')[0]).size > 1 && telling.every((each) => turned.has(each));
}

export function flippedProblem({ root }: Application): Problem {
  return {
    message:
      'Every operation now goes the other way, so this version seems to be written from the other side, and was compared as if it were not. Set pointOfView to "client" if it describes what clients do, or to "application" if not.',
    from: root,
    path: [isVersion2(root) ? 'channels' : 'operations'],
    on: 'key',
  };
}
