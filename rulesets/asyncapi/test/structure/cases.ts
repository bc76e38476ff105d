import { check, type Files } from '@asynclint/testing';
import { expect } from 'vitest';

const STRUCTURE_RULES = [
  'binding-fields-agree',
  'binding-kafka-registry',
  'binding-schema-object',
  'binding-structure',
  'document-structure',
  'document-version',
  'schema-keywords',
];
const ruleset = { extends: ['asynclint:asyncapi3', 'asynclint:asyncapi2'] };

export const findingsOf = (files: Files) => check(files, { ruleset, codes: STRUCTURE_RULES });

/** Asserts one finding, on the line that is marked with `# <-` if there is one, and returns it. */
export async function expectOne(text: string, message: string, severity = 0) {
  const findings = await findingsOf(text);
  expect(findings.map((finding) => [finding.severity, finding.message])).toEqual([
    [severity, expect.stringContaining(message)],
  ]);
  const marked = text.split('\n').findIndex((line) => line.endsWith('# <-'));
  if (marked >= 0) expect(findings[0]?.line).toBe(marked + 1);
  return findings[0];
}

export async function expectNone(files: Files) {
  expect((await findingsOf(files)).map(({ message }) => message)).toEqual([]);
}

/** A document with one component. */
export const component = (group: string, value: string) => `components:\n  ${group}:\n    one: ${value}`;

export const inVersion = (version: string, text: string) =>
  `asyncapi: ${version}\ninfo: { title: Test, version: '1' }\n${/^channels:/m.test(text) ? '' : 'channels: {}\n'}${text}`;
