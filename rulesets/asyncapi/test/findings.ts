import { check, expectMarks, type Files } from '@asynclint/testing';
import { expect } from 'vitest';
import { PRESETS } from '../src/index.js';

/** Ways to lint in memory with one choice of rules, and to assert on the findings. */
function lintWith(options: Parameters<typeof check>[1]) {
  const findingsOf = (files: Files) => check(files, options);
  return {
    findingsOf,

    /** Asserts that the findings are exactly those that `# <- rule-id` marks, and returns their messages. */
    marks: (files: Files) => expectMarks(files, options),

    /** Each finding as `severity: message`. */
    reports: async (files: Files) =>
      (await findingsOf(files)).map(({ severity, message }) => `${['error', 'warn', 'info'][severity]}: ${message}`),

    /** The text that each finding's fix writes. */
    fixes: async (files: Files) => (await findingsOf(files)).map(({ fix }) => fix?.edits[0]?.text),

    /** Asserts one finding, on the line that is marked with `# <-` if there is one, and returns it. */
    async expectOne(text: string, message: string, severity = 0) {
      const findings = await findingsOf(text);
      expect(findings.map((finding) => [finding.severity, finding.message])).toEqual([
        [severity, expect.stringContaining(message)],
      ]);
      const marked = text.split('\n').findIndex((line) => line.endsWith('# <-'));
      if (marked >= 0) expect(findings[0]?.line).toBe(marked + 1);
      return findings[0];
    },

    async expectNone(files: Files) {
      expect((await findingsOf(files)).map(({ message }) => message)).toEqual([]);
    },
  };
}

const BOTH_VERSIONS = ['asynclint:asyncapi3', 'asynclint:asyncapi2'];

/** The rules whose ids start with one of `codes`, as the default rulesets run them. */
export const defaultRules = (...codes: string[]) => lintWith({ ruleset: { extends: BOTH_VERSIONS }, codes });

/** One rule, switched on and given the options. */
export function enabledRule(id: string, options?: Record<string, unknown>) {
  return lintWith({ ruleset: { extends: BOTH_VERSIONS, rules: { [id]: { options } } }, codes: [id] });
}

// A test that uses one of the groups below fails if a second rule of the group reports the same mistake.

/** Every rule that enforces the specification. Those that are only for 3.x stay silent on 2.x. */
export const SPEC_RULES = lintWith({ ruleset: { ...PRESETS['asynclint:asyncapi3/spec'], formats: ['aas2', 'aas3'] } });

export const STRUCTURE_RULES = defaultRules(
  'binding-fields-agree',
  'binding-kafka-registry',
  'binding-schema-object',
  'binding-structure',
  'document-structure',
  'document-version',
  'schema-keywords',
);

export const SCHEMA_RULES = defaultRules(
  'message-example-valid',
  'message-headers-map',
  'schema-avro',
  'schema-default-type',
  'schema-discriminator',
  'schema-format-',
  'schema-protobuf',
);

export const LOCATION_RULES = defaultRules('correlation-id-target', 'reply-address-target', 'parameter-target');

export const SERVER_VARIABLE_RULES = defaultRules('server-variable-');
