import type { JsonObject } from '@asynclint/document';
import { defineFunction, type Check } from '@asynclint/engine';
import { namedSchemasOf, payloadsOf } from '../outer-schemas.js';
import { checkSamples, type Sample } from '../samples.js';
import { messageWith, schemaWith } from '../snippets.js';
import { forVersion2 } from '../versions.js';

const language = 'asyncapi';

const defaultOf = (schema: JsonObject): Sample[] => [
  { holder: schema, key: 'default', name: 'default', schema, language },
];

function examplesOf(schema: JsonObject): Sample[] {
  const holder: unknown[] = Array.isArray(schema.examples) ? schema.examples : [];
  return holder.map((_, key) => ({ holder, key, name: `examples[${key}]`, schema, language }));
}

function fit(schemasOf: (root: unknown) => JsonObject[], samplesOf: (schema: JsonObject) => Sample[]): Check {
  return { function: defineFunction((root) => checkSamples(schemasOf(root).flatMap(samplesOf))) };
}

const COMMON = { severity: 'error', given: '$', applyTraits: true } as const;
const FOR_DEFAULT = 'Generated code falls back on the default. As in Spectral, those of subschemas are not checked.';
const FOR_EXAMPLES = 'Readers and mock servers copy examples. As in Spectral, those of subschemas are not checked.';

const payload = (field: string): string => messageWith(`payload:\n  type: integer\n  ${field}`);
const schema = (field: string): string => schemaWith(`type: integer\n${field}`);

export default {
  'asyncapi-payload-default': forVersion2({
    ...COMMON,
    description: 'The default of a payload fits its schema.',
    rationale: FOR_DEFAULT,
    yieldsTo: ['asyncapi-schema-default'],
    then: fit(payloadsOf, defaultOf),
    examples: { bad: payload('default: one'), good: payload('default: 1') },
  }),
  'asyncapi-payload-examples': forVersion2({
    ...COMMON,
    description: 'The examples in the schema of a payload fit it.',
    rationale: FOR_EXAMPLES,
    yieldsTo: ['asyncapi-schema-examples'],
    then: fit(payloadsOf, examplesOf),
    examples: { bad: payload('examples: [1, two]'), good: payload('examples: [1, 2]') },
  }),
  'asyncapi-schema-default': forVersion2({
    ...COMMON,
    description: 'The default of a reusable schema or of a parameter fits its schema.',
    rationale: FOR_DEFAULT,
    then: fit(namedSchemasOf, defaultOf),
    examples: { bad: schema('default: one'), good: schema('default: 1') },
  }),
  'asyncapi-schema-examples': forVersion2({
    ...COMMON,
    description: 'The examples of a reusable schema or of a parameter fit its schema.',
    rationale: FOR_EXAMPLES,
    then: fit(namedSchemasOf, examplesOf),
    examples: { bad: schema('examples: [1, two]'), good: schema('examples: [1, 2]') },
  }),
};
