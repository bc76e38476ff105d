import { isJsonSchemaLanguage, type SchemaLanguage } from '../../model/schema-format.js';
import { AvroResolution } from '../avro/compare.js';
import { isSameAvro } from '../avro/same.js';
import { explain } from './explanation.js';
import type { Incompatibility } from './incompatibility.js';
import { Dialects } from '../json-schema/compare/dialects.js';
import { Inclusion } from '../json-schema/compare/inclusion.js';
import type { MessageSchema } from '../message-schema.js';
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

const LANGUAGE_NAMES: Record<string, string> = {
  json: 'JSON Schema',
  avro: 'Avro',
  protobuf: 'Protobuf',
  unknown: 'a language that is not compared',
};

/** Compares many pairs of schemas, and does the work on the parts that they share once. */
export class SchemaComparison {
  readonly #solver = new Solver();
  readonly #equality = new Equality(new Dialects());
  readonly #avro = new AvroResolution(this.#solver);
  readonly #json: Inclusion;
  readonly #explained = new Set<Goal>();

  constructor({ openWriters = false }: ComparisonOptions = {}) {
    this.#json = new Inclusion(this.#solver, this.#equality, openWriters);
  }

  /** What keeps the reader from reading all that the writer may send, less what an earlier call has returned. */
  newIncompatibilities(writer: MessageSchema, reader: MessageSchema): Incompatibility[] {
    if (reader.value === undefined || this.isSame(writer, reader)) return [];
    const goal = this.#goalFor(writer, reader);
    this.#solver.solve(goal);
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
    if (family === 'protobuf') return this.#equality.ofProtobuf(a.value, b.value);
    return family === 'avro' ? isSameAvro(a, b, this.#equality) : this.#equality.ofData(a.value, b.value);
  }

  #goalFor(writer: MessageSchema, reader: MessageSchema): Goal {
    const [written, read] = [familyOf(writer.language), familyOf(reader.language)];
    if (written === read && read === 'json') return this.#json.goalFor(writer, reader);
    if (written === read && read === 'avro') return this.#avro.goalFor(writer, reader);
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
