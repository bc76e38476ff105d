import { didYouMean, entryOf, follow, hasEntry, isBroken, isObject, printValue } from '@asynclint/document';
import type { JsonObject } from '@asynclint/document';
import { listOf, quoteAll } from '../phrases.js';
import { lacking, misspelt, misspeltKeys, type Verdict } from '../verdict.js';
import type { JsonSchemaJudge } from './json-schema-judge.js';
import { checkSize } from './scalars.js';

const NONE: JsonObject = {};

function mapAt(schema: JsonObject, keyword: string): JsonObject {
  const map = follow(schema[keyword]);
  return isObject(map) ? map : NONE;
}

export function checkObject(schema: JsonObject, value: JsonObject, verdict: Verdict, judge: JsonSchemaJudge): void {
  const keys = Object.keys(value);
  checkSize(schema, 'Properties', keys.length, ['property', 'properties'], verdict);
  const additional = keys.filter((key) => !checkDeclared(schema, value, key, verdict, judge));
  const explained = checkRequired(schema, value, additional, verdict, judge);
  for (const key of schema.additionalProperties === undefined ? [] : additional) {
    if (explained?.has(key)) continue;
    if (schema.additionalProperties !== false) {
      verdict.addEntry(key, judge.verdictOn(schema.additionalProperties, value[key]));
      continue;
    }
    const absent = Object.keys(mapAt(schema, 'properties')).filter((name) => !hasEntry(value, name));
    const message = `is not a property that the schema allows.${didYouMean(key, absent) || ' Remove it, or add it to the schema.'}`;
    verdict.add({ key, message, cause: { schema, keyword: 'additionalProperties' } });
  }
  if (schema.propertyNames !== undefined) for (const key of keys) checkName(schema, key, verdict, judge);
  if (schema.dependencies !== undefined) checkDependencies(schema, value, verdict, judge);
}

/** Checks an entry against `properties` and `patternProperties`, and tells whether either may cover it. */
function checkDeclared(
  schema: JsonObject,
  value: JsonObject,
  key: string,
  verdict: Verdict,
  judge: JsonSchemaJudge,
): boolean {
  const declared = entryOf(mapAt(schema, 'properties'), key);
  let isCovered = declared !== undefined;
  if (isCovered) {
    verdict.recognised++;
    verdict.addEntry(key, judge.verdictOn(declared, value[key]));
  }
  if (schema.patternProperties === undefined) return isCovered;
  for (const [pattern, subschema] of Object.entries(mapAt(schema, 'patternProperties'))) {
    const matches = judge.patterns.test(pattern, key, { schema, keyword: 'patternProperties' });
    if (matches) verdict.addEntry(key, judge.verdictOn(subschema, value[key]));
    verdict.isDoubtful ||= matches === undefined;
    isCovered ||= matches !== false;
  }
  return isCovered;
}

/** Returns the keys that it reported as misspellings of required names. */
function checkRequired(
  schema: JsonObject,
  value: JsonObject,
  additional: string[],
  verdict: Verdict,
  { language }: JsonSchemaJudge,
): ReadonlyMap<string, string> | undefined {
  // OpenAPI 3.0 requires a read-only or write-only property in one direction only, and a message names none.
  const isOneWay = (name: string): boolean => {
    const property = follow(entryOf(mapAt(schema, 'properties'), name));
    return isBroken(property) || entryOf(property, 'readOnly') === true || entryOf(property, 'writeOnly') === true;
  };
  const missing = (schema.required as string[] | undefined)?.filter(
    (name) => !hasEntry(value, name) && !(language === 'openapi' && isOneWay(name)),
  );
  if (!missing?.length) return undefined;
  const cause = { schema, keyword: 'required' };
  // Where other keys are allowed, another schema of an `allOf` may declare the one that looks misspelt.
  const misspellings = misspeltKeys(schema.additionalProperties === false ? additional : [], missing);
  for (const [key, name] of misspellings) verdict.add(misspelt(key, name, cause));
  const meant = new Set(misspellings.values());
  const rest = missing.filter((name) => !meant.has(name));
  if (rest.length === 0) return misspellings;
  const fault = lacking(rest, 'property', cause);
  const [near] = misspeltKeys(additional, rest).keys();
  verdict.add(near === undefined ? fault : { ...fault, message: `${fault.message} Is ${printValue(near)} misspelt?` });
  return misspellings;
}

function checkName(schema: JsonObject, key: string, verdict: Verdict, judge: JsonSchemaJudge): void {
  const { faults, isDoubtful } = judge.verdictOn(schema.propertyNames, key);
  verdict.isDoubtful ||= isDoubtful;
  for (const { message, cause, isAdvisory } of faults)
    verdict.add({ key, message: `has a name that ${message}`, cause, isAdvisory });
}

function checkDependencies(schema: JsonObject, value: JsonObject, verdict: Verdict, judge: JsonSchemaJudge): void {
  for (const [key, dependency] of Object.entries(mapAt(schema, 'dependencies'))) {
    if (!hasEntry(value, key)) continue;
    if (!Array.isArray(dependency)) {
      verdict.include(judge.verdictOn(dependency, value));
      continue;
    }
    const missing = (dependency as string[]).filter((name) => !hasEntry(value, name));
    if (missing.length === 0) continue;
    const message = `has ${printValue(key)}, so it must also have ${listOf(quoteAll(missing), 'and')}.`;
    verdict.add({ message, missing, cause: { schema, keyword: 'dependencies' } });
  }
}
