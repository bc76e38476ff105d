import { isJsonSchemaLanguage, isMultiFormat, languageOf } from '@asynclint/asyncapi';
import { entryOf, follow, isBroken, isObject, printValue } from '@asynclint/document';
import { defineFunction, type Problem, type RuleFunction } from '@asynclint/engine';
import { MESSAGES, MESSAGE_TRAITS } from '../places.js';
import { messageWith } from '../snippets.js';
import { twins, type Major } from '../versions.js';

/** Reports a `type` that is written and is not `object`. */
export function otherType(schema: unknown): Problem[] {
  if (!isObject(schema) || schema.type === undefined || schema.type === 'object') return [];
  const message = `Headers are a map, but their schema has the type ${printValue(schema.type)}. Make it "object".`;
  return [{ message, from: schema, path: ['type'] }];
}

const describesObject = (major: Major): RuleFunction =>
  defineFunction((headers) => {
    if (isBroken(headers)) return undefined;
    if (major === 3 && isMultiFormat(headers)) {
      return isJsonSchemaLanguage(languageOf(headers.schemaFormat)) ? otherType(follow(headers.schema)) : undefined;
    }
    if (entryOf(headers, 'type') !== undefined) return otherType(headers);
    return [{ message: 'The schema of these headers has no type. Give it "type: object".' }];
  });

export default twins('headers-schema-type-object', (major) => ({
  description: 'The schema of message headers has the type object.',
  rationale: 'Headers are names with values, and generators map each property of the schema to one header.',
  severity: 'error',
  given: [...MESSAGES[major], `${MESSAGES[major][0]}.traits[*]`, MESSAGE_TRAITS].map((path) => `${path}.headers`),
  then: { function: describesObject(major) },
  examples: { bad: messageWith('headers:\n  type: string'), good: messageWith('headers:\n  type: object') },
}));
