import { Runaway } from '@asynclint/engine';
import { isJsonSchemaLanguage, type SchemaLanguage } from '../../model/schema-format.js';
import { invalidAmong } from '../avro/faults.js';
import { avroValidation } from '../avro/validation.js';
import { Patterns } from '../json-schema/patterns.js';
import { jsonSchemaValidation } from '../json-schema/validation.js';
import { protobufValidation } from '../protobuf/validation.js';
import type { Mismatch } from './mismatch.js';
import { UNKNOWN, mismatchesOf } from './result.js';
import type { Validation, ValueCheck } from './value-check.js';
import { Unfinished, WorkBudget } from './work-budget.js';

const MOST_MISMATCHES = 200_000;

const TOO_MUCH = {
  kind: 'unchecked',
  message: 'was not checked, nor were the values after it: those before it took too many steps.',
} as const;
const TOO_SLOW = {
  kind: 'unchecked',
  message: 'was not checked, since testing its format took too long. Make it shorter.',
} as const;

function validationIn(language: SchemaLanguage, patterns: Patterns): Validation {
  if (language === 'avro') return avroValidation(patterns.budget);
  if (language === 'protobuf') return protobufValidation(patterns.budget);
  return isJsonSchemaLanguage(language) ? jsonSchemaValidation(language, patterns) : () => UNKNOWN;
}

function anyLanguage(patterns: Patterns): Validation {
  const byLanguage: Partial<Record<SchemaLanguage, Validation>> = {};
  return (check) => (byLanguage[check.language] ??= validationIn(check.language, patterns))(check);
}

function withinBudget(checks: readonly ValueCheck[]): Mismatch[][] {
  const patterns = new Patterns(new WorkBudget());
  const results: Mismatch[][] = [];
  let [validation, count] = [anyLanguage(patterns), 0];
  for (const check of checks) {
    const whole = { subject: check.name ?? 'value', path: [] };
    if (patterns.budget.isSpent || count > MOST_MISMATCHES) {
      results.push([{ ...whole, ...TOO_MUCH }]);
      break;
    }
    patterns.budget.startValue();
    try {
      const mismatches = mismatchesOf(validation(check), check.value, check.name);
      count += mismatches.length;
      results.push(mismatches);
    } catch (error) {
      if (error instanceof Runaway) patterns.budget.forfeit();
      else if (!(error instanceof Unfinished)) throw error;
      results.push([{ ...whole, ...(error instanceof Unfinished ? error.why : TOO_SLOW) }]);
      // Work that was stopped midway leaves results unfinished.
      validation = anyLanguage(patterns);
    }
  }
  return checks.map((_, index) => results[index] ?? []);
}

/**
 * The mismatches of each value, in the order of the checks. Pass all the values of a document in one call: they share
 * the work on common schemas, and one limit on it.
 *
 * Nothing is reported against a schema that is invalid or in a language other than JSON Schema, OpenAPI, Avro and
 * Protobuf, nor about a part of a value whose schema is behind a broken reference.
 */
export function validateValues(checks: readonly ValueCheck[]): Mismatch[][] {
  const results = withinBudget(checks);
  // The Avro parser is slow to load, so it is asked only about the schemas that a value has failed.
  const failed = checks.filter(({ language }, index) => language === 'avro' && results[index]?.length);
  if (failed.length === 0) return results;
  const invalid = invalidAmong(new Set(failed.map(({ schema }) => schema)));
  return results.map((mismatches, index) => (invalid.has(checks[index]?.schema) ? [] : mismatches));
}
