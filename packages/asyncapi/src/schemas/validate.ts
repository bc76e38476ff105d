import { withinTime } from '@asynclint/engine';
import { isJsonSchemaLanguage, type SchemaLanguage } from '../schema-format.js';
import { AvroJudge } from './avro/avro-judge.js';
import { AvroLinker } from './avro/linker.js';
import type { AvroType } from './avro/types.js';
import { JsonSchemaJudge } from './json/json-schema-judge.js';
import { Patterns } from './json/patterns.js';
import { Soundness } from './json/soundness.js';
import type { Mismatch } from './mismatch.js';
import type { TypedSchema } from './unwrap.js';
import { UNKNOWN, mismatchesOf, type Verdict } from './verdict.js';

/** A value, and the schema that it should fit. */
export interface ValueCheck extends TypedSchema {
  readonly value: unknown;
}

/** In milliseconds. One watchdog serves all the values that start within `batch`. */
const TIME = { batch: 100, oneValue: 1000, allValues: 3000, morePerValue: 0.5 };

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
  readonly #avroJudge = new AvroJudge();

  constructor(private readonly patterns: Patterns) {}

  verdictOn({ value, schema, language }: ValueCheck): Verdict {
    if (language === 'avro') {
      const type = remembered(this.#avroTypes, schema, () => {
        const linked = new AvroLinker(schema);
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

/**
 * The mismatches of each value, in the order of the checks. Pass all the values of a document in one call: they share
 * the work on common schemas, and one time limit.
 *
 * Nothing is reported against a schema that is invalid or in a language other than JSON Schema, OpenAPI and Avro, nor
 * about a part of a value whose schema is behind a broken reference.
 */
export function validateValues(checks: readonly ValueCheck[]): Mismatch[][] {
  const results: Mismatch[][] = [];
  const deadline = performance.now() + TIME.allValues + TIME.morePerValue * checks.length;
  const patterns = new Patterns();
  let validation = new Validation(patterns);
  const runBatch = (): void => {
    const end = performance.now() + TIME.batch;
    do {
      const check = checks[results.length] as ValueCheck;
      results.push(mismatchesOf(validation.verdictOn(check), check.value));
    } while (results.length < checks.length && performance.now() < end);
  };
  while (results.length < checks.length) {
    if (performance.now() > deadline) {
      results.push([unchecked('was not checked, nor were the values after it: those before it took too long.')]);
      break;
    }
    if (withinTime(TIME.batch + TIME.oneValue, runBatch)) continue;
    results.push([
      patterns.abandon(TIME.oneValue / 2) ?? unchecked('took too long to check. Make it or its schema smaller.'),
    ]);
    // Work that was stopped midway leaves verdicts unfinished.
    validation = new Validation(patterns);
  }
  return checks.map((_, index) => results[index] ?? []);
}

/** The mismatches of one value. See `validateValues`, which is the cheaper way to check many. */
export function validateValue(value: unknown, schema: unknown, language: SchemaLanguage = 'asyncapi'): Mismatch[] {
  return validateValues([{ value, schema, language }])[0] ?? [];
}
