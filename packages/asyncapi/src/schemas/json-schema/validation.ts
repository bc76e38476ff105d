import type { SchemaLanguage } from '../../model/schema-format.js';
import { UNKNOWN } from '../validation/result.js';
import type { Validation } from '../validation/value-check.js';
import type { Patterns } from './patterns.js';
import { Soundness } from './validate/soundness.js';
import { JsonSchemaValidator } from './validate/validator.js';

export function jsonSchemaValidation(language: SchemaLanguage, patterns: Patterns): Validation {
  const [soundness, validator] = [new Soundness(language), new JsonSchemaValidator(language, patterns)];
  return ({ schema, value }) => (soundness.holdsFor(schema) ? validator.validate(schema, value) : UNKNOWN);
}
