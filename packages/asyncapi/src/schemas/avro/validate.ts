import { hasEntry, isObject, printValue, type JsonObject } from '@asynclint/document';
import { describeValue } from '../phrases.js';
import { closestOf } from '../validation/closest.js';
import { fitsBits } from '../json-schema/validate/scalars.js';
import { Validator } from '../validation/validator.js';
import type { WorkBudget } from '../validation/work-budget.js';
import {
  FITS,
  UNKNOWN,
  ValidationResult,
  lacking,
  misspelt,
  misspeltKeys,
  notFields,
  unexpected,
  type Fault,
} from '../validation/result.js';
import type { AvroField, AvroType } from './types.js';

const isString = (value: unknown): boolean => typeof value === 'string';
const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || value === 'NaN' || value === 'Infinity' || value === '-Infinity';

/** How each kind of type is written in JSON (Avro 1.9, "JSON Encoding"). */
const ENCODINGS: Record<
  Exclude<AvroType['kind'], 'union' | 'enum' | 'unknown'>,
  [string, (value: unknown) => boolean]
> = {
  null: ['null', (value) => value === null],
  boolean: ['a boolean', (value) => typeof value === 'boolean'],
  int: ['a 32-bit integer', (value) => Number.isInteger(value) && fitsBits(value as number, 32)],
  long: ['a 64-bit integer', (value) => Number.isInteger(value) && fitsBits(value as number, 64)],
  float: ['a number', isNumber],
  double: ['a number', isNumber],
  string: ['a string', isString],
  bytes: ['a string', isString],
  fixed: ['a string', isString],
  array: ['an array', Array.isArray],
  map: ['an object', isObject],
  record: ['an object', isObject],
};

const causeIn = ({ written }: AvroType, keyword: string): Fault['cause'] => written && { schema: written, keyword };

const allowsNull = (type: AvroType): boolean =>
  type.kind === 'null' || (type.kind === 'union' && type.branches.some(allowsNull));

function unfitDefault(type: AvroType, noun: string, value: unknown): Fault {
  const fault = unexpected(value, { types: [noun] }, causeIn(type, 'type'));
  const logical = type.written?.logicalType;
  const isBytes = type.kind === 'bytes' || type.kind === 'fixed';
  if (typeof logical !== 'string' || value === null || (!isBytes && !isString(value))) return fault;
  // Quotes around a number would make it valid, and another number.
  const remedy = isBytes
    ? 'Write one character for each byte, as "\\u0000" for a zero.'
    : `Write the ${printValue(logical)} as the ${type.kind} that stands for it.`;
  return { message: `must be ${noun}, not ${describeValue(value)}. ${remedy}`, cause: fault.cause };
}

/** Holds values against Avro types. A union's value may be plain, or wrapped as `{ "string": "a" }`. */
export class AvroValidator extends Validator<AvroType> {
  /** A default is read by the parser itself, which knows no wrappers and no logical types, and fills in no null. */
  constructor(
    private readonly of: 'example' | 'default' = 'example',
    budget?: WorkBudget,
  ) {
    super(budget);
  }

  validate(type: AvroType, value: unknown): ValidationResult {
    return this.once(type, value);
  }

  protected decide(type: AvroType, value: unknown): ValidationResult {
    if (type.kind === 'unknown' || (type.kind === 'record' && type.isIncomplete)) return UNKNOWN;
    if (type.kind === 'union') return this.#union(type.branches, value);
    const result = new ValidationResult();
    if (type.kind === 'enum') {
      if (type.symbols.includes(value)) return FITS;
      return result.add(unexpected(value, { values: type.symbols }, causeIn(type, 'symbols')));
    }
    const [noun, fits] = ENCODINGS[type.kind];
    // Libraries show a logical type as what it means: a date as text, and a decimal as a number.
    const logical = type.written?.logicalType;
    const isAdvisory =
      logical === 'decimal' ? isString(value) || isNumber(value) : logical !== undefined && isString(value);
    if (!fits(value) && this.of === 'default') return result.add(unfitDefault(type, noun, value));
    if (!fits(value)) return result.add({ ...unexpected(value, { types: [noun] }, causeIn(type, 'type')), isAdvisory });
    if (type.kind === 'fixed' && (value as string).length !== type.size) {
      const message = `must have ${printValue(type.size)} characters, one for each byte, not ${(value as string).length}.`;
      result.add({ message, isAdvisory, cause: causeIn(type, 'size') });
    } else if (type.kind === 'array') {
      (value as unknown[]).forEach((item, index) => result.addEntry(index, this.once(type.element, item)));
    } else if (type.kind === 'map') {
      for (const [key, item] of Object.entries(value as JsonObject))
        result.addEntry(key, this.once(type.element, item));
    } else if (type.kind === 'record') this.#record(type.fields, value as JsonObject, result, causeIn(type, 'fields'));
    return result;
  }

  #record(
    fields: ReadonlyMap<string, AvroField>,
    value: JsonObject,
    result: ValidationResult,
    cause: Fault['cause'],
  ): void {
    const [missing, missingNulls]: [string[], string[]] = [[], []];
    for (const [name, { type, written }] of fields) {
      if (hasEntry(value, name)) {
        result.recognised++;
        result.addEntry(name, this.once(type, value[name]));
      } else if (written.default === undefined)
        (this.of === 'example' && allowsNull(type) ? missingNulls : missing).push(name);
    }
    const unknownKeys = Object.keys(value).filter((key) => !fields.has(key));
    const misspellings = misspeltKeys(unknownKeys, missing);
    const meant = new Set(misspellings.values());
    const rest = missing.filter((name) => !meant.has(name));
    if (rest.length > 0) result.add(lacking(rest, 'field', cause));
    // Many writers fill in a missing null, and drop a field that the record does not have.
    if (missingNulls.length > 0) result.add({ ...lacking(missingNulls, 'field', cause), isAdvisory: true });
    for (const [key, name] of misspellings) result.add(misspelt(key, name, cause));
    const extra = unknownKeys.filter((key) => !misspellings.has(key));
    if (extra.length > 0) result.add(notFields(extra, [...fields.keys()], cause));
  }

  #union(branches: readonly AvroType[], value: unknown): ValidationResult {
    if (branches.length === 0) return UNKNOWN;
    const plain = branches.map((branch) => this.once(branch, value));
    const wrapped = this.of === 'example' ? this.#wrapped(branches, value) : undefined;
    const possible = (wrapped ? [wrapped, ...plain] : plain).filter(({ fails }) => !fails);
    const clean = possible.find(({ hasFaults }) => !hasFaults);
    // A record without required fields takes any object, which must not hide a fault inside a wrapper.
    if (clean || (wrapped && possible.every(({ recognised }) => recognised === 0)))
      return clean ?? (wrapped as ValidationResult);
    if (possible.length === 0) return closestOf(plain, value);
    return possible.reduce((best, each) => (each.recognised > best.recognised ? each : best));
  }

  #wrapped(branches: readonly AvroType[], value: unknown): ValidationResult | undefined {
    const [key, ...more] = isObject(value) ? Object.keys(value) : [];
    if (key === undefined || more.length > 0) return undefined;
    const branch = branches.find(({ name }) => name === key) ?? branches.find(({ name }) => name.endsWith(`.${key}`));
    if (!branch) return undefined;
    const result = new ValidationResult();
    result.addEntry(key, this.once(branch, (value as JsonObject)[key]));
    return result;
  }
}
