import { expectMarks, type Files } from '@asynclint/testing';
import { RULES } from '../../src/index.js';

const HEADLINE = /^(message-(correlation-id|name-unique|summary)|operation-summary|production-server-security)$/;

export const PRACTICE_RULES = Object.fromEntries(
  Object.entries(RULES).flatMap(([id, [rule, level]]) => (level === 'spec' || HEADLINE.test(id) ? [] : [[id, rule]])),
);

/** `expectMarks` for some rules, which are switched on, also for 2.x, and given the options. */
export function marksOf(...codes: string[]): (files: Files, options?: Record<string, unknown>) => Promise<string[]> {
  return (files, options) => {
    const setting = (code: string): object => ({ formats: RULES[code][2].map((major) => `aas${major}`), options });
    const rules = Object.fromEntries(codes.map((code) => [code, setting(code)]));
    return expectMarks(files, { codes, ruleset: { extends: 'asynclint:asyncapi3', rules } });
  };
}

export const VERSION_2 = 'asyncapi: 2.6.0\ninfo: { title: Test, version: 1.0.0 }';
