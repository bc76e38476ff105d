import { expectMarks, type Files } from '@asynclint/testing';
import { PRACTICE_RULES } from '../../src/rules/practice/index.js';

/** `expectMarks` for some rules, which are switched on, also for 2.x, and given the options. */
export function marksOf(...codes: string[]): (files: Files, options?: Record<string, unknown>) => Promise<string[]> {
  return (files, options) => {
    const setting = (code: string): object => ({ formats: PRACTICE_RULES[code]?.formats ?? ['aas2', 'aas3'], options });
    const rules = Object.fromEntries(codes.map((code) => [code, setting(code)]));
    return expectMarks(files, { codes, ruleset: { extends: 'asynclint:asyncapi3', rules } });
  };
}

export const VERSION_2 = 'asyncapi: 2.6.0\ninfo: { title: Test, version: 1.0.0 }';
