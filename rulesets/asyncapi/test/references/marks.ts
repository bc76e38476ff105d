import { check, expectMarks, type Files } from '@asynclint/testing';
import { PRESETS } from '../../src/index.js';

const ruleset = 'asynclint:asyncapi3/spec';

/** Holds all the spec rules to the marks, so that a second finding for one mistake fails the test. */
export const marks = (files: Files): Promise<string[]> => expectMarks(files, { ruleset });

/** The same rules on a 2.x document. Those that are only for 3.x say so themselves. */
export const marksIn2 = (text: string): Promise<string[]> =>
  expectMarks(`asyncapi: 2.6.0\ninfo: { title: Test, version: 1.0.0 }${text}`, {
    ruleset: { ...PRESETS[ruleset], formats: ['aas2'] },
  });

/** The text that each finding's fix writes. */
export async function fixes(files: Files): Promise<(string | undefined)[]> {
  return (await check(files, { ruleset })).map(({ fix }) => fix?.edits[0]?.text);
}
