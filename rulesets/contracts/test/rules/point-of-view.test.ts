import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';
import { conversation } from '../../src/example-documents.js';
import { AGAINST, versions } from '../documents.js';

const codesOf = async (before: string, after: string) =>
  (await check(versions(before, after), AGAINST)).map(({ code, severity }) => `${code} ${severity}`).sort();

const SERVER = conversation('receive', 'send');

it('gives one warning for a version that turns every action round', async () => {
  expect(await codesOf(SERVER, conversation('send', 'receive'))).toEqual(['point-of-view 1']);
});

it('goes on to compare such a version', async () => {
  const more = (action: string): string => `\n  more: { action: ${action}, channel: { address: fares.more } }`;
  expect(await codesOf(SERVER + more('send'), conversation('send', 'receive'))).toEqual([
    'breaking-operation-removed 0',
    'point-of-view 1',
  ]);
});

it('takes one turned action for a break', async () => {
  expect(await codesOf(SERVER, conversation('send', 'send'))).toEqual(['breaking-operation-removed 0']);
});
