import { follow, isBroken, isObject, type JsonObject } from '@asynclint/document';
import { GRAMMAR_3 } from '../../../model/grammar.js';
import type { SchemaLanguage } from '../../../model/schema-format.js';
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

function isWellFormed(schema: JsonObject, language: SchemaLanguage): boolean {
  return Object.keys(schema).every((keyword) => {
    const value = follow(schema[keyword]);
    // A subschema that cannot be read leaves only its own part unknown. A map or list of them leaves this one so.
    return isBroken(value) || (SHAPES.get(keyword)?.(value, language, schema) ?? true);
  });
}

function subschemasOf(schema: JsonObject): unknown[] {
  return Object.keys(schema).flatMap((keyword) => {
    const slot = SHAPES.has(keyword) ? GRAMMAR_3.Schema?.[keyword] : undefined;
    if (!slot) return [];
    const value = follow(schema[keyword]);
    return slot.shape === 'map' ? Object.values(value as JsonObject) : value;
  });
}

/** Tells whether a schema and all that it leads to are fit to validate a value with. Each schema is looked at once. */
export class Soundness {
  readonly #users = new Map<JsonObject, JsonObject[]>();
  readonly #unsound = new Set<JsonObject>();

  constructor(private readonly language: SchemaLanguage) {}

  holdsFor(written: unknown): boolean {
    const root = subschemaIn(this.language, written);
    if (!isObject(root)) return isBoolean(root);
    const pending = this.#users.has(root) ? [] : [root];
    if (pending.length > 0) this.#users.set(root, []);
    for (const schema of pending) {
      if (isBroken(schema)) continue;
      if (!isWellFormed(schema, this.language)) {
        this.#markUnsound(schema);
        continue;
      }
      for (const entry of subschemasOf(schema)) {
        const subschema = subschemaIn(this.language, entry);
        if (!isObject(subschema)) continue;
        if (this.#unsound.has(subschema)) this.#markUnsound(schema);
        if (this.#users.get(subschema)?.push(schema) !== undefined) continue;
        this.#users.set(subschema, [schema]);
        pending.push(subschema);
      }
    }
    return !this.#unsound.has(root);
  }

  #markUnsound(first: JsonObject): void {
    const pending = [first];
    for (const schema of pending) {
      if (this.#unsound.has(schema)) continue;
      this.#unsound.add(schema);
      for (const user of this.#users.get(schema) ?? []) pending.push(user);
    }
  }
}
