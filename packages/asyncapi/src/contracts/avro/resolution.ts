import { isBroken, printValue, type JsonObject, type Key } from '@asynclint/document';
import type { Fault, IncompatibilityKind, Side } from '../incompatibility.js';
import { listValues } from '../json/values.js';
import type { Goal, Solver } from '../solver.js';
import type { Spot } from '../spot.js';
import { fieldsOf, readAvro, shortName, type AvroType } from './types.js';

const PROMOTIONS = new Map([
  ['int', ['long', 'float', 'double']],
  ['long', ['float', 'double']],
  ['float', ['double']],
  ['string', ['bytes']],
  ['bytes', ['string']],
]);

const isNamed = ({ kind }: AvroType): boolean => ['record', 'enum', 'fixed', 'reference'].includes(kind);
const defined = (type: AvroType): AvroType => type.target ?? type;
const textsIn = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((each) => typeof each === 'string') : [];

function sideOf({ spot, subject }: AvroType, says: string, ...below: Key[]): Side {
  return { from: spot.from, path: [...spot.path, ...below], subject, says };
}

function describe(use: AvroType): string {
  const type = defined(use);
  if (type.kind === 'union') return type.members.slice(0, 5).map(describeBranch).join(' or ');
  return describeBranch(type);
}

function describeBranch(use: AvroType): string {
  const type = defined(use);
  if (isNamed(type)) return `the ${type.kind === 'reference' ? 'type' : type.kind} ${printValue(shortName(type.name))}`;
  return type.kind === 'null'
    ? 'null'
    : `${/^[ai]/.test(type.kind) ? 'an' : 'a'} ${type.kind}`.replace('a bytes', 'bytes');
}

function fault(kind: IncompatibilityKind, writer: Side, reader: Side, certain = true): Fault {
  return { kind, certain, writer, reader };
}

function nameSide(type: AvroType): Side {
  const says = `named ${printValue(shortName(type.name))}`;
  return type.kind === 'reference'
    ? sideOf(type, says)
    : { ...sideOf(type, says, 'name'), subject: `the ${type.kind}` };
}

function namesMatch(writer: AvroType, reader: AvroType): boolean {
  return [reader.name, ...textsIn(reader.schema.aliases)].some((name) => shortName(name) === shortName(writer.name));
}

/** "Schema Resolution" in the Avro specification: whether two types match, before their members are looked at. */
function isMatch(writer: AvroType, reader: AvroType): boolean {
  if (writer.kind === 'unreadable' || reader.kind === 'unreadable') return true;
  if (writer.kind === 'reference' || reader.kind === 'reference') return isNamed(reader) && namesMatch(writer, reader);
  if (writer.kind !== reader.kind) return PROMOTIONS.get(writer.kind)?.includes(reader.kind) ?? false;
  return !isNamed(writer) || namesMatch(writer, reader);
}

function checkSymbols(goal: Goal, writer: AvroType, reader: AvroType): void {
  const known = new Set(textsIn(reader.schema.symbols));
  const symbols = textsIn(writer.schema.symbols);
  const unknown = symbols.filter((symbol) => !known.has(symbol));
  if (unknown[0] === undefined || reader.schema.default !== undefined) return;
  const written = sideOf(writer, `allowed to be ${listValues(unknown)}`, 'symbols', symbols.indexOf(unknown[0]));
  goal.fail(fault('enum-value', written, sideOf(reader, `limited to ${listValues(known)}`, 'symbols')));
}

function logicalTypeOf({ schema: { logicalType, precision, scale = 0 } }: AvroType): string | undefined {
  if (typeof logicalType !== 'string') return undefined;
  return logicalType === 'decimal' ? `decimal(${printValue(precision)}, ${printValue(scale)})` : logicalType;
}

/** Decimals match only with the same precision and scale. Other logical types are read, but may be misread. */
function checkLogicalTypes(goal: Goal, writer: AvroType, reader: AvroType): void {
  const [written, read] = [logicalTypeOf(writer), logicalTypeOf(reader)];
  if (read === undefined || written === read) return;
  const says = (name?: string): string => (name ? `of the logical type ${printValue(name)}` : 'of no logical type');
  const areDecimals = [writer, reader].every(({ schema }) => schema.logicalType === 'decimal');
  goal.fail(fault('format', sideOf(writer, says(written)), sideOf(reader, says(read)), areDecimals));
}

/** Whether data that is written with one Avro schema can be read with another. */
export class AvroResolution {
  readonly #schemas = new Map<unknown, AvroType>();

  constructor(private readonly solver: Solver) {}

  goalFor(writer: Spot, reader: Spot): Goal {
    return this.#goal(this.#read(writer), this.#read(reader));
  }

  #read(spot: Spot): AvroType {
    if (spot.value !== spot.from) return readAvro(spot);
    if (!this.#schemas.has(spot.value)) this.#schemas.set(spot.value, readAvro(spot));
    return this.#schemas.get(spot.value) as AvroType;
  }

  #goal(writer: AvroType, reader: AvroType): Goal {
    return this.solver.goal(writer, reader, (goal) => this.#open(goal, writer, reader));
  }

  #open(goal: Goal, written: AvroType, read: AvroType): void {
    const [writer, reader] = [defined(written), defined(read)];
    const accepted = (reader.kind === 'union' ? reader.members : [reader]).map(defined);
    const sent = writer.kind === 'union' ? writer.members : [written];
    if (
      writer.kind !== 'union' &&
      reader.kind !== 'union' &&
      (writer.kind === reader.kind || isMatch(writer, reader))
    ) {
      // Every use of a named type shares the goal of its definition, so a change to it is reported once.
      if (writer !== written || reader !== read) return goal.require(this.#goal(writer, reader));
      if (isMatch(writer, reader)) return this.#checkMembers(goal, writer, reader);
      return goal.fail(fault('name', nameSide(writer), nameSide(reader)));
    }
    const unmatched = sent.filter((use) => {
      const branch = defined(use);
      const matching = accepted.filter((each) => isMatch(branch, each));
      const match = matching.find(({ kind, name }) => kind === branch.kind && name === branch.name) ?? matching[0];
      if (match) goal.require(this.#goal(branch, match));
      return !match;
    });
    const [first] = unmatched;
    if (first) goal.fail(fault('type', sideOf(first, describe(writer)), sideOf(read, describe(reader))));
  }

  #checkMembers(goal: Goal, writer: AvroType, reader: AvroType): void {
    if ([writer, reader].some(({ kind }) => kind === 'unreadable' || kind === 'reference')) return;
    checkLogicalTypes(goal, writer, reader);
    if (writer.kind === 'record') return this.#checkFields(goal, writer, reader);
    if (writer.kind === 'enum') return checkSymbols(goal, writer, reader);
    if (writer.kind === 'fixed' && writer.schema.size !== reader.schema.size) {
      const sized = (type: AvroType): Side => sideOf(type, `${printValue(type.schema.size)} bytes long`, 'size');
      goal.fail(fault('bound', sized(writer), sized(reader)));
    }
    const [[sent], [accepted]] = [writer.members, reader.members];
    if (sent && accepted) goal.require(this.#goal(sent, accepted), '*');
  }

  #checkFields(goal: Goal, writer: AvroType, reader: AvroType): void {
    const fields = fieldsOf(writer);
    const sent = new Map(fields.map(({ name }, index) => [name, writer.members[index]]));
    const isIncomplete = !Array.isArray(writer.schema.fields) || fields.some(isBroken);
    fieldsOf(reader).forEach((field: JsonObject, index) => {
      const { name } = field;
      if (typeof name !== 'string') return;
      const source = [name, ...textsIn(field.aliases)].map((each) => sent.get(each)).find(Boolean);
      if (source) return goal.require(this.#goal(source, reader.members[index] as AvroType), name);
      if (field.default !== undefined || isIncomplete) return;
      const subject = printValue(name);
      const needed = { from: field, path: ['name'], subject, says: 'required, with no default' };
      goal.fail({ ...fault('required', { ...sideOf(writer, 'absent', 'fields'), subject }, needed), detail: name });
    });
  }
}
