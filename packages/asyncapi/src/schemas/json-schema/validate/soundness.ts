import { follow, isBroken, isObject, type JsonObject } from '@asynclint/document';
import { GRAMMAR_3 } from '../../../model/grammar.js';
import { hasDraft, isLaterDraft, languageWithin, type SchemaLanguage } from '../../../model/schema-format.js';
import { subschemaIn } from '../../unwrap.js';
import { typesOf } from './types.js';

type Test = (value: unknown, language: SchemaLanguage, schema: JsonObject) => boolean;

const isNumber = (value: unknown): value is number => typeof value === 'number';
const isString = (value: unknown): boolean => typeof value === 'string';
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isSchema = (value: unknown): boolean => isObject(value) || isBoolean(value);
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isString);
const isSchemaList = (value: unknown): boolean => Array.isArray(value) && value.length > 0 && value.every(isSchema);
const isSchemaMap = (value: unknown): boolean => isObject(value) && Object.values(value).every(isSchema);

const each = (keywords: string, test: Test): [string, Test][] => keywords.split(' ').map((keyword) => [keyword, test]);

/** What each keyword that decides whether a value fits must hold. */
const SHAPES = new Map<string, Test>([
  ...each('type', (_, language, schema) => typesOf(schema, language) !== undefined),
  ...each('minimum maximum', isNumber),
  ...each('exclusiveMinimum exclusiveMaximum', (value, language) =>
    (language === 'openapi' ? isBoolean : isNumber)(value),
  ),
  ...each('multipleOf', (value) => isNumber(value) && value > 0),
  ...each('minLength maxLength minItems maxItems minProperties maxProperties', isCount),
  ...each('pattern format', isString),
  ...each('uniqueItems', isBoolean),
  ...each('nullable', (value, language) => language !== 'openapi' || isBoolean(value)),
  ...each('enum', (value) => Array.isArray(value) && value.length > 0),
  ...each('required', isNames),
  ...each('additionalProperties additionalItems propertyNames contains not if then else', isSchema),
  ...each('items', (value, language) => isSchema(value) || (language !== 'openapi' && isSchemaList(value))),
  ...each('allOf anyOf oneOf', isSchemaList),
  ...each('properties patternProperties', isSchemaMap),
  ...each(
    'dependencies',
    (value) => isObject(value) && Object.values(value).every((to) => isSchema(to) || isNames(to)),
  ),
]);

const SHAPES_2019 = new Map<string, Test>([
  ...SHAPES,
  ...each('enum', (value) => Array.isArray(value)),
  ...each('minContains maxContains', isCount),
  ...each('unevaluatedItems unevaluatedProperties', isSchema),
  ...each('dependentSchemas', isSchemaMap),
  ...each('dependentRequired', (value) => isObject(value) && Object.values(value).every(isNames)),
]);
const SHAPES_2020 = new Map<string, Test>([...SHAPES_2019, ...each('prefixItems', isSchemaList)]);

const shapesOf = (language: SchemaLanguage): ReadonlyMap<string, Test> =>
  hasDraft(language, '2020-12') ? SHAPES_2020 : isLaterDraft(language) ? SHAPES_2019 : SHAPES;

/** The subschemas of a schema, or undefined if one of its keywords holds the wrong thing. */
function subschemasOf(schema: JsonObject, language: SchemaLanguage): unknown[] | undefined {
  const shapes = shapesOf(language);
  const subschemas: unknown[] = [];
  for (const keyword in schema) {
    const fits = shapes.get(keyword);
    if (!fits) continue;
    const value = follow(schema[keyword]);
    // A subschema that cannot be read leaves only its own part unknown. A map or list of them leaves this one so.
    if (isBroken(value)) continue;
    if (!fits(value, language, schema)) return undefined;
    const slot = typeof value === 'object' ? GRAMMAR_3.Schema?.[keyword] : undefined;
    if (!slot) continue;
    if (slot.shape === 'map' || Array.isArray(value))
      for (const each of Object.values(value as object)) subschemas.push(each);
    else subschemas.push(value);
  }
  return subschemas;
}

/** A schema as it is read in one language. */
interface Reading {
  readonly schema: JsonObject;
  readonly language: SchemaLanguage;
  readonly users: Reading[];
  isUnsound: boolean;
}

function markUnsound(first: Reading): void {
  const pending = [first];
  for (const reading of pending) {
    if (reading.isUnsound) continue;
    reading.isUnsound = true;
    for (const user of reading.users) pending.push(user);
  }
}

/** Tells whether a schema and all that it leads to are fit to validate a value with. Each schema is looked at once. */
export class Soundness {
  readonly #readings: Partial<Record<SchemaLanguage, Map<JsonObject, Reading>>> = {};

  holdsFor(written: unknown, outer: SchemaLanguage): boolean {
    const schema = subschemaIn(outer, written);
    if (!isObject(schema)) return isBoolean(schema);
    const pending: Reading[] = [];
    const root = this.#read(schema, outer, pending);
    for (const reading of pending) this.#inspect(reading, pending);
    return !root.isUnsound;
  }

  #read(schema: JsonObject, outer: SchemaLanguage, pending: Reading[]): Reading {
    const language = languageWithin(outer, schema);
    const readings = (this.#readings[language] ??= new Map<JsonObject, Reading>());
    let reading = readings.get(schema);
    if (!reading) {
      readings.set(schema, (reading = { schema, language, users: [], isUnsound: false }));
      pending.push(reading);
    }
    return reading;
  }

  #inspect(reading: Reading, pending: Reading[]): void {
    const { schema, language } = reading;
    if (isBroken(schema)) return;
    const subschemas = subschemasOf(schema, language);
    if (!subschemas) return markUnsound(reading);
    for (const entry of subschemas) {
      const subschema = subschemaIn(language, entry);
      if (!isObject(subschema)) continue;
      const used = this.#read(subschema, language, pending);
      used.users.push(reading);
      if (used.isUnsound) markUnsound(reading);
    }
  }
}
