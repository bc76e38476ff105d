import { isJsonSchemaLanguage, type SchemaLanguage } from '../../model/schema-format.js';
import { AvroResolution } from '../avro/compare.js';
import { isSameAvro } from '../avro/same.js';
import { explain } from './explanation.js';
import type { Earlier, Incompatibility } from './incompatibility.js';
import { Dialects } from '../json-schema/compare/dialects.js';
import { Inclusion } from '../json-schema/compare/inclusion.js';
import type { MessageSchema } from '../message-schema.js';
import { ProtobufSources } from '../protobuf/sources.js';
import { isSameProtobuf, protobufGoal } from '../protobuf/compare.js';
import { Equality } from './equality.js';
import { Goal, Solver } from './solver.js';
import { side } from '../located-schema.js';

export interface ComparisonOptions {
  /**
   * Whether a writer that says nothing of `additionalProperties` conflicts with a reader that limits them. By default
   * it does not, since a writer is taken to send only what it declares.
   */
  readonly openWriters?: boolean;
}

const familyOf = (language: SchemaLanguage): string => (isJsonSchemaLanguage(language) ? 'json' : language);

const areProtobuf = (...schemas: MessageSchema[]): boolean =>
  schemas.every(({ language, value }) => language === 'protobuf' && typeof value === 'string');

const LANGUAGE_NAMES: Record<string, string> = {
  json: 'JSON Schema',
  avro: 'Avro',
  protobuf: 'Protobuf',
  unknown: 'a language that is not compared',
};

/** What is remembered of the pairs that are compared in one way. */
interface Comparers {
  readonly solver: Solver;
  readonly json: Inclusion;
  readonly avro: AvroResolution;
}

/** Compares many pairs of schemas, and does the work on the parts that they share once. */
export class SchemaComparison {
  readonly #equality = new Equality(new Dialects());
  readonly #protobuf = new ProtobufSources();
  readonly #comparers = new Map<Earlier | undefined, Comparers>();
  readonly #openWriters: boolean;
  readonly #explained = new Set<Goal>();

  constructor({ openWriters = false }: ComparisonOptions = {}) {
    this.#openWriters = openWriters;
  }

  /**
   * What keeps the reader from reading all that the writer may send, less what an earlier call has returned. For two
   * versions of one schema, say which is `earlier`: only that shows what was renamed, deleted or used again.
   */
  newIncompatibilities(writer: MessageSchema, reader: MessageSchema, earlier?: 'writer' | 'reader'): Incompatibility[] {
    if (reader.value === undefined || this.isSame(writer, reader)) return [];
    const goal = this.#goalFor(writer, reader, earlier);
    this.#comparersFor(earlier).solver.solve(goal);
    return explain(goal, this.#explained);
  }

  /** Whether two schemas differ only in annotations, in order and in where their parts are written. */
  isSame(a: MessageSchema, b: MessageSchema): boolean {
    if (a.isUnreadable || b.isUnreadable) return true;
    const family = familyOf(a.language);
    if (family !== familyOf(b.language)) return false;
    if (family === 'json') {
      for (const { value, language } of [a, b]) this.#equality.dialects.add(value, language);
      return this.#equality.ofSchemas(a.value, b.value);
    }
    if (areProtobuf(a, b)) return isSameProtobuf(this.#protobuf.of(a), this.#protobuf.of(b));
    return family === 'avro' ? isSameAvro(a, b, this.#equality) : this.#equality.ofData(a.value, b.value);
  }

  #comparersFor(earlier: Earlier | undefined): Comparers {
    let comparers = this.#comparers.get(earlier);
    if (!comparers) {
      const solver = new Solver();
      const json = new Inclusion(solver, this.#equality, this.#openWriters, earlier);
      this.#comparers.set(earlier, (comparers = { solver, json, avro: new AvroResolution(solver, earlier) }));
    }
    return comparers;
  }

  #goalFor(writer: MessageSchema, reader: MessageSchema, earlier: Earlier | undefined): Goal {
    const { solver, json, avro } = this.#comparersFor(earlier);
    const [written, read] = [familyOf(writer.language), familyOf(reader.language)];
    if (written === read && read === 'json') return json.goalFor(writer, reader);
    if (written === read && read === 'avro') return avro.goalFor(writer, reader);
    const onWire =
      areProtobuf(writer, reader) &&
      protobufGoal(solver, this.#protobuf.of(writer), this.#protobuf.of(reader), earlier);
    if (onWire) return onWire;
    const goal = new Goal();
    const isAbsent = writer.value === undefined;
    const [one, other] = written === read ? ['one schema', 'a different schema'] : ['a schema', 'a schema'];
    goal.fail({
      kind: 'language',
      certain: isAbsent,
      writer: side(writer, isAbsent ? 'not described' : `described by ${one} in ${LANGUAGE_NAMES[written]}`),
      reader: side(reader, `described by ${isAbsent ? 'a schema' : other} in ${LANGUAGE_NAMES[read]}`),
    });
    return goal;
  }
}

/** Can the reader read every message that the writer may send? It can if the list is empty. */
export function compareSchemas(
  writer: MessageSchema,
  reader: MessageSchema,
  options?: ComparisonOptions,
): Incompatibility[] {
  return new SchemaComparison(options).newIncompatibilities(writer, reader);
}
