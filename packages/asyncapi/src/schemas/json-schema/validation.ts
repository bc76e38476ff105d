import type { SchemaLanguage } from '../../model/schema-format.js';
import { UNKNOWN } from '../validation/result.js';
import type { Validation } from '../validation/value-check.js';
import type { Patterns } from './patterns.js';
import { JsonSchemaValidator } from './validate/validator.js';

export function jsonSchemaValidation(language: SchemaLanguage, patterns: Patterns): Validation {
  const validator = new JsonSchemaValidator(language, patterns);
  return ({ schema, value }) =>
    validator.soundness.holdsFor(schema, language) ? validator.validate(schema, value) : UNKNOWN;
}
