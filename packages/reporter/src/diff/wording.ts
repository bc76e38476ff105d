import { groupBy } from '@asynclint/document';
import { plural } from '../text.js';
import type { ChangeScope, Changelog, DocumentChange, DocumentDiff } from './changelog.js';

export const KINDS = ['breaking', 'compatible', 'editorial'] as const;

export function headingOf({ operation, reply, channel, message }: ChangeScope): string {
  const owner = operation === undefined ? 'Channel' : `${reply ? 'Reply to' : 'Operation'} ${operation}`;
  const place =
    channel === undefined ? operation && owner : `${owner}${operation === undefined ? '' : ' on'} ${channel}`;
  if (message === undefined) return place ?? 'Document';
  return place === undefined ? `Message ${message}` : `${place}, message ${message}`;
}

export const byHeading = (changes: readonly DocumentChange[]): [string, DocumentChange[]][] => [
  ...groupBy(changes, headingOf),
];

/** What follows a change's description. */
export function remarksOn({ certain, announced, alsoIn }: DocumentChange): string {
  const names = [...new Set(alsoIn.flatMap((scope) => scope.operation ?? scope.message ?? scope.channel ?? []))];
  return [
    certain === false && ' It may or may not break others.',
    announced === 'sunset' && ' Its sunset has passed.',
    names.length > 0 && ` Also in ${names.slice(0, 3).join(', ')}${names.length > 3 ? ' and more' : ''}.`,
  ]
    .filter(Boolean)
    .join('');
}

export function countsOf(changes: readonly DocumentChange[]): string {
  const byKind = groupBy(changes, ({ kind }) => kind);
  const counts = KINDS.flatMap((kind) => (byKind.has(kind) ? `${byKind.get(kind)?.length} ${kind}` : []));
  return changes.length === 0 ? 'No changes' : `${plural(changes.length, 'change')} (${counts.join(', ')})`;
}

export function stepSentence({ status, version: { before, after, needed, enough } }: DocumentDiff): string {
  if (status !== 'changed') return '';
  const call = needed === 'none' ? 'This calls for no new version.' : `This calls for a ${needed} version step.`;
  if (before === undefined || after === undefined) return call;
  if (before === after) return `${call} The version is still ${after}.`;
  return `${call} The version went from ${before} to ${after}${enough === false ? ', which is too little' : ''}.`;
}

export function closingSentence({ documents, unreadable }: Changelog): string {
  const against = [...new Set(documents.map((each) => each.against))].join(' and ');
  const count = (some: readonly { source: string }[]): string =>
    plural(new Set(some.map(({ source }) => source)).size, 'document');
  const gaps = unreadable.length > 0 ? ` ${count(unreadable)} could not be compared in full.` : '';
  if (documents.length === 0) return gaps.trim();
  return `${countsOf(documents.flatMap(({ changes }) => changes))} in ${count(documents)}, against ${against}.${gaps}`;
}
