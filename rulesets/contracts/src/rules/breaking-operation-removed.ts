import { defineRule, groupBy, hasEntry, printValue, type Pointer, type Problem } from '@asynclint/rules';
import { breaking } from '../checks/change/breaking.js';
import type { Revision } from '../checks/change/revision.js';
import { isVersion2 } from '../checks/flows/application.js';
import { entriesOf, patternOf, readable, textOf } from '../checks/flows/entries.js';
import type { Operation } from '../checks/flows/flow.js';
import { documentThat } from '../example-documents.js';

const VERBS = { send: 'sends to', receive: 'receives from' };

const addressOf = ({ channel: { address } }: Operation): string =>
  address === undefined ? 'its dynamic address' : printValue(address, 200);

function removals({ removed, after: { root, operations } }: Revision): Problem[] {
  const section = (isVersion2(root) ? ['channels'] : ['operations', 'channels']).find((key) => hasEntry(root, key));
  const parent: Pointer = { from: root, path: section ? [section] : [], on: 'key' };
  const byKey = new Map(operations.map((operation) => [operation.key, operation]));
  const channelKeys = new Map(
    entriesOf(root.channels).map(([key, channel]) => {
      const address = isVersion2(root) ? key : textOf(readable(channel)?.address);
      return [address === undefined ? undefined : patternOf(address), key];
    }),
  );
  const inUse = new Set(operations.map(({ channel }) => channel.pattern));

  return [...groupBy(removed, (operation) => operation.channel.pattern ?? operation)].flatMap(([, group]) => {
    const [first] = group;
    const { pattern } = first.channel;
    const channelKey = channelKeys.get(pattern);
    if (group.length > 1 && channelKey === undefined && !inUse.has(pattern)) {
      return { ...parent, message: `The channel ${addressOf(first)} was removed with its ${group.length} operations.` };
    }
    return group.map((operation): Problem => {
      const { key, direction } = operation;
      const subject = key === undefined ? 'An operation' : `The operation ${printValue(key)}`;
      const reversed = key === undefined ? undefined : byKey.get(key);
      const lost = `the application no longer ${VERBS[direction]} ${addressOf(operation)}`;
      if (reversed) {
        const at = { from: reversed.value, path: isVersion2(root) ? [] : ['action'] };
        return { ...at, message: `${subject} now goes the other way, so ${lost}.` };
      }
      const at = isVersion2(root) && channelKey !== undefined ? { ...parent, path: ['channels', channelKey] } : parent;
      return {
        ...at,
        message: `${subject}, by which the application ${VERBS[direction]} ${addressOf(operation)}, was removed.`,
      };
    });
  });
}

const operationsAreKept = breaking((revision) => {
  if (!revision.isDeleted) return removals(revision);
  const { root, operations } = revision.before;
  const count = operations.length === 1 ? 'its operation' : `its ${operations.length} operations`;
  const message = `This document was deleted${operations.length > 0 ? `, and with it ${count}` : ''}. Restore it, unless the application is retired.`;
  return [{ message, from: root, path: ['asyncapi'], on: 'key', severity: 'error' }];
});

const before = documentThat('send');

export default defineRule({
  description: 'An application keeps the operations that it had.',
  rationale:
    'Others wait for what it sent, or go on sending what it received. Operations are matched by action and address, then by key, so a renamed key is no change. A deleted document is reported once.',
  severity: 'error',
  scope: 'change',
  given: '$',
  then: { function: operationsAreKept },
  examples: {
    bad: { before, after: before.slice(0, before.indexOf('\noperations:')) },
    good: { before, after: before.replace('sendDeparted', 'announceDeparture') },
  },
});
