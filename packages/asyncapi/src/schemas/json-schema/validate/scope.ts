import type { SchemaLanguage } from '../../../model/schema-format.js';
import type { ValidationResult } from '../../validation/result.js';
import type { Patterns } from '../patterns.js';
import type { Identities } from './identities.js';

/** What the check of a keyword needs of the validator that calls it. */
export interface SubschemaValidator {
  readonly language: SchemaLanguage;
  /** Whether results must tell which entries they have evaluated. */
  readonly marksEvaluated: boolean;
  readonly patterns: Patterns;
  readonly identities: Identities;
  validate(schema: unknown, value: unknown): ValidationResult;
}
