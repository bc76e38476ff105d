import { modelOf, type Site } from '@asynclint/asyncapi';
import { defineFunction } from '@asynclint/engine';
import { checkSchemas } from '@asynclint/ruleset-asyncapi';
import { payloadsOf } from '../outer-schemas.js';
import { messageWith } from '../snippets.js';
import { forVersion2 } from '../versions.js';

/** The payloads of a document, and every schema that they contain. */
function payloadParts(root: unknown): Set<unknown> {
  const subschemas = new Map<unknown, unknown[]>();
  for (const { owner, value } of modelOf(root).sites('Schema')) {
    if (subschemas.get(owner?.value)?.push(value) === undefined) subschemas.set(owner?.value, [value]);
  }
  const parts = new Set<unknown>(payloadsOf(root));
  for (const schema of parts) for (const subschema of subschemas.get(schema) ?? []) parts.add(subschema);
  return parts;
}

const payloadsAreSchemas = defineFunction((root, _, context) => {
  const parts = payloadParts(root);
  const isInPayload = ({ value, language }: Site): boolean => language === 'asyncapi' && parts.has(value);
  return checkSchemas(context, isInPayload);
});

export default {
  'asyncapi-payload': forVersion2({
    description: 'A payload without a schemaFormat is a valid Schema Object.',
    rationale: 'Validators refuse a schema with an invalid keyword, or ignore the constraint.',
    severity: 'error',
    given: '$',
    then: { function: payloadsAreSchemas },
    examples: { bad: messageWith('payload:\n  type: text'), good: messageWith('payload:\n  type: string') },
  }),
};
