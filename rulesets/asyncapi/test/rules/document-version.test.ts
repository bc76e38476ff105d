import { expect, it } from 'vitest';
import { inVersion } from '../documents.js';
import { STRUCTURE_RULES } from '../findings.js';

const { expectNone, expectOne } = STRUCTURE_RULES;

it.each([
  ['3.0', 'it is read as a number and not as a string. Write "3.0.0".', '3.0.0'],
  [`'3.1'`, 'must have the form major.minor.patch, not "3.1". Write "3.1.0".', `'3.1.0'`],
  ['v3.0.1', 'Write "3.0.1".', '3.0.1'],
  ['3.0.0.1', 'Write "3.0.0".', undefined],
  ['3.2.0', 'does not know AsyncAPI 3.2, and checked this document as 3.1.0', undefined],
  ['2.7.0', 'does not know AsyncAPI 2.7', undefined],
])('reports %s', async (version, words, edit) => {
  expect((await expectOne(inVersion(version, ''), words))?.fix?.edits[0]?.text).toBe(edit);
});

it.each(['3.0.1', '3.1.12', '3.0.0-rc2', '2.0.0'])('accepts %s', (version) => expectNone(inVersion(version, '')));
