import { withinTime } from '@asynclint/engine';
import { isJsonSchemaLanguage, type SchemaLanguage } from '../schema-format.js';
import { AvroJudge } from './avro/avro-judge.js';
import { AvroLinker, AvroParts } from './avro/linker.js';
import type { AvroType } from './avro/types.js';
import { JsonSchemaJudge } from './json/json-schema-judge.js';
import { Patterns } from './json/patterns.js';
import { Soundness } from './json/soundness.js';
import { HeavyWork, LightWork } from './light-work.js';
import type { Mismatch } from './mismatch.js';
import type { TypedSchema } from './unwrap.js';
import { UNKNOWN, mismatchesOf, type Verdict } from './verdict.js';

/** A value, and the schema that it should fit. */
export interface ValueCheck extends TypedSchema {
  readonly value: unknown;
}

/** In milliseconds of processor time, so that a busy machine finds what an idle one does. */
const TIME = { oneValue: 800, allValues: 3000, morePerValue: 0.05 };
/** In milliseconds on the clock. One watchdog serves all the values that start within a batch. */
const CLOCK = { batch: 100, watchdog: 1200 };
const MOST_MISMATCHES = 200_000;

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const unchecked = (message: string): Mismatch => ({ path: [], kind: 'unchecked', message });

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}

/** What is known about the schemas and values of one call. */
class Validation {
  readonly #soundness = new Map<SchemaLanguage, Soundness>();
  readonly #judges = new Map<SchemaLanguage, JsonSchemaJudge>();
  readonly #avroTypes = new Map<unknown, AvroType | undefined>();
  readonly #avroParts = new AvroParts();
  readonly #avroJudge = new AvroJudge();

  constructor(private readonly patterns: Patterns) {}

  verdictOn({ value, schema, language }: ValueCheck): Verdict {
    if (language === 'avro') {
      const type = remembered(this.#avroTypes, schema, () => {
        const linked = new AvroLinker(schema, this.#avroParts);
        return linked.faults.length + linked.undefinedNames.length === 0 ? linked.type : undefined;
      });
      return type ? this.#avroJudge.verdictOn(type, value) : UNKNOWN;
    }
    if (!isJsonSchemaLanguage(language)) return UNKNOWN;
    if (!remembered(this.#soundness, language, () => new Soundness(language)).holdsFor(schema)) return UNKNOWN;
    return remembered(this.#judges, language, () => new JsonSchemaJudge(language, this.patterns)).verdictOn(
      schema,
      value,
    );
  }
}

/** The results of as many of the checks, from the first on, as need no watchdog. */
function lightly(checks: readonly ValueCheck[]): Mismatch[][] {
  const validation = new Validation(new Patterns(new LightWork()));
  const results: Mismatch[][] = [];
  try {
    for (const check of checks) {
      if (check.language === 'avro') break;
      results.push(mismatchesOf(validation.verdictOn(check), check.value));
    }
  } catch (error) {
    if (!(error instanceof HeavyWork)) throw error;
  }
  return results;
}

/**
 * The mismatches of each value, in the order of the checks. Pass all the values of a document in one call: they share
 * the work on common schemas, and one time limit.
 *
 * Nothing is reported against a schema that is invalid or in a language other than JSON Schema, OpenAPI and Avro, nor
 * about a part of a value whose schema is behind a broken reference.
 */
export function validateValues(checks: readonly ValueCheck[]): Mismatch[][] {
  const first = lightly(checks);
  return first.length === checks.length ? first : [...first, ...underWatchdog(checks.slice(first.length))];
}

function underWatchdog(checks: readonly ValueCheck[]): Mismatch[][] {
  const results: Mismatch[][] = [];
  const deadline = processorTime() + TIME.allValues + TIME.morePerValue * checks.length;
  const patterns = new Patterns();
  let validation = new Validation(patterns);
  let watchdog = CLOCK.watchdog;
  let count = 0;
  const runBatch = (): void => {
    const end = performance.now() + CLOCK.batch;
    do {
      const check = checks[results.length] as ValueCheck;
      const mismatches = mismatchesOf(validation.verdictOn(check), check.value);
      count += mismatches.length;
      results.push(mismatches);
    } while (results.length < checks.length && performance.now() < end);
  };
  while (results.length < checks.length) {
    const start = processorTime();
    if (start > deadline || count > MOST_MISMATCHES) {
      results.push([unchecked('was not checked, nor were the values after it: those before it took too long.')]);
      break;
    }
    if (withinTime(watchdog, runBatch)) continue;
    // Work that was stopped midway leaves verdicts unfinished.
    validation = new Validation(patterns);
    const spent = processorTime() - start;
    if (spent < TIME.oneValue) watchdog *= 2;
    else
      results.push([
        patterns.abandon(watchdog / 2) ?? unchecked('took too long to check. Make it or its schema smaller.'),
      ]);
  }
  return checks.map((_, index) => results[index] ?? []);
}

/** The mismatches of one value. See `validateValues`, which is the cheaper way to check many. */
export function validateValue(value: unknown, schema: unknown, language: SchemaLanguage = 'asyncapi'): Mismatch[] {
  return validateValues([{ value, schema, language }])[0] ?? [];
}
