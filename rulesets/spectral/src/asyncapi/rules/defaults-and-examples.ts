import { entryOf, type Container, type JsonObject, type Key } from '@asynclint/document';
import { defineFunction, type Check } from '@asynclint/engine';
import { namedSchemasOf, payloadsOf } from '../outer-schemas.js';
import { checkSamples, type Sample } from '../samples.js';
import { messageWith, schemaWith } from '../snippets.js';
import { forVersion2 } from '../versions.js';

/** Spectral skips a default or an example that is a string. */
function sampleAt(holder: Container, key: Key, name: string, schema: JsonObject): Sample {
  return { holder, key, name, schema, language: 'asyncapi', isExtra: typeof entryOf(holder, key) === 'string' };
}

const defaultOf = (schema: JsonObject): Sample[] => [sampleAt(schema, 'default', 'default', schema)];

function examplesOf(schema: JsonObject): Sample[] {
  const examples: unknown[] = Array.isArray(schema.examples) ? schema.examples : [];
  return examples.map((_, index) => sampleAt(examples, index, `examples[${index}]`, schema));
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
    examples: { bad: payload('default: 1.5'), good: payload('default: 1') },
  }),
  'asyncapi-payload-examples': forVersion2({
    ...COMMON,
    description: 'The examples in the schema of a payload fit it.',
    rationale: FOR_EXAMPLES,
    yieldsTo: ['asyncapi-schema-examples'],
    then: fit(payloadsOf, examplesOf),
    examples: { bad: payload('examples: [1, 2.5]'), good: payload('examples: [1, 2]') },
  }),
  'asyncapi-schema-default': forVersion2({
    ...COMMON,
    description: 'The default of a reusable schema or of a parameter fits its schema.',
    rationale: FOR_DEFAULT,
    then: fit(namedSchemasOf, defaultOf),
    examples: { bad: schema('default: 1.5'), good: schema('default: 1') },
  }),
  'asyncapi-schema-examples': forVersion2({
    ...COMMON,
    description: 'The examples of a reusable schema or of a parameter fit its schema.',
    rationale: FOR_EXAMPLES,
    then: fit(namedSchemasOf, examplesOf),
    examples: { bad: schema('examples: [1, 2.5]'), good: schema('examples: [1, 2]') },
  }),
};
