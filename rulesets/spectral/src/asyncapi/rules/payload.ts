import { modelOf, type Site } from '@asynclint/asyncapi';
import { groupBy } from '@asynclint/document';
import { defineFunction } from '@asynclint/engine';
import { checkSchemas } from '@asynclint/ruleset-asyncapi';
import { payloadsOf } from '../outer-schemas.js';
import { messageWith } from '../snippets.js';
import { forVersion2 } from '../versions.js';

/** The payloads of a document, and every schema that they contain. */
function payloadParts(root: unknown): Set<unknown> {
  const subschemas = groupBy(modelOf(root).sites('Schema'), ({ owner }): unknown => owner?.value);
  const parts = new Set<unknown>(payloadsOf(root));
  for (const schema of parts) for (const { value } of subschemas.get(schema) ?? []) parts.add(value);
  return parts;
}

const payloadsAreSchemas = defineFunction((root, _, context) => {
  const parts = payloadParts(root);
  const isInPayload = ({ value, statedLanguage }: Site): boolean => statedLanguage === 'asyncapi' && parts.has(value);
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
