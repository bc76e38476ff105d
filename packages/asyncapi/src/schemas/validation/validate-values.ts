import { withinTime } from '@asynclint/engine';
import { isJsonSchemaLanguage, type SchemaLanguage } from '../../model/schema-format.js';
import { invalidAmong } from '../avro/faults.js';
import { avroValidation } from '../avro/validation.js';
import { Patterns } from '../json-schema/patterns.js';
import { jsonSchemaValidation } from '../json-schema/validation.js';
import { protobufValidation } from '../protobuf/validation.js';
import type { Mismatch } from './mismatch.js';
import { UNKNOWN, mismatchesOf } from './result.js';
import type { Validation, ValueCheck } from './value-check.js';
import { OverBudget, WorkBudget } from './work-budget.js';

/** In milliseconds of processor time, so that a busy machine finds what an idle one does. */
const TIME = { oneValue: 800, allValues: 3000, morePerValue: 0.05 };
/** In milliseconds on the clock. One watchdog serves all the values that start within a batch. */
const CLOCK = { batch: 100, watchdog: 1200 };
const MOST_MISMATCHES = 200_000;

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const unchecked = (message: string): Omit<Mismatch, 'subject'> => ({ path: [], kind: 'unchecked', message });

function validationIn(language: SchemaLanguage, patterns: Patterns): Validation {
  if (language === 'avro') return avroValidation();
  if (language === 'protobuf') return protobufValidation();
  return isJsonSchemaLanguage(language) ? jsonSchemaValidation(language, patterns) : () => UNKNOWN;
}

function anyLanguage(patterns: Patterns): Validation {
  const byLanguage: Partial<Record<SchemaLanguage, Validation>> = {};
  return (check) => (byLanguage[check.language] ??= validationIn(check.language, patterns))(check);
}

/** The results of as many of the checks, from the first on, as need no watchdog. */
function withinBudget(checks: readonly ValueCheck[]): Mismatch[][] {
  const validation = anyLanguage(new Patterns(new WorkBudget()));
  const results: Mismatch[][] = [];
  try {
    for (const check of checks) {
      if (check.language === 'avro' || check.language === 'protobuf') break;
      results.push(mismatchesOf(validation(check), check.value, check.name));
    }
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
  }
  return results;
}

/**
 * The mismatches of each value, in the order of the checks. Pass all the values of a document in one call: they share
 * the work on common schemas, and one time limit.
 *
 * Nothing is reported against a schema that is invalid or in a language other than JSON Schema, OpenAPI, Avro and
 * Protobuf, nor about a part of a value whose schema is behind a broken reference.
 */
export function validateValues(checks: readonly ValueCheck[]): Mismatch[][] {
  const first = withinBudget(checks);
  if (first.length === checks.length) return first;
  const results = [...first, ...underWatchdog(checks.slice(first.length))];
  // The Avro parser is slow to load, so it is asked only about the schemas that a value has failed.
  const failed = checks.filter(({ language }, index) => language === 'avro' && results[index]?.length);
  const invalid = invalidAmong(new Set(failed.map(({ schema }) => schema)));
  return results.map((mismatches, index) => (invalid.has(checks[index]?.schema) ? [] : mismatches));
}

function underWatchdog(checks: readonly ValueCheck[]): Mismatch[][] {
  const results: Mismatch[][] = [];
  const deadline = processorTime() + TIME.allValues + TIME.morePerValue * checks.length;
  const patterns = new Patterns();
  let validation = anyLanguage(patterns);
  let watchdog = CLOCK.watchdog;
  let count = 0;
  const giveUp = (why: Omit<Mismatch, 'subject'>): void =>
    void results.push([{ ...why, subject: checks[results.length]?.name ?? 'value' }]);
  const runBatch = (): void => {
    const end = performance.now() + CLOCK.batch;
    do {
      const check = checks[results.length] as ValueCheck;
      const mismatches = mismatchesOf(validation(check), check.value, check.name);
      count += mismatches.length;
      results.push(mismatches);
    } while (results.length < checks.length && performance.now() < end);
  };
  while (results.length < checks.length) {
    const start = processorTime();
    if (start > deadline || count > MOST_MISMATCHES) {
      giveUp(unchecked('was not checked, nor were the values after it: those before it took too long.'));
      break;
    }
    if (withinTime(watchdog, runBatch)) continue;
    // Work that was stopped midway leaves results unfinished.
    validation = anyLanguage(patterns);
    const spent = processorTime() - start;
    if (spent < TIME.oneValue) watchdog *= 2;
    else giveUp(patterns.abandon(watchdog / 2) ?? unchecked('took too long to check. Make it or its schema smaller.'));
  }
  return checks.map((_, index) => results[index] ?? []);
}
