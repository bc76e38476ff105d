import { follow, type JsonObject } from '@asynclint/document';
import { closestOf } from '../closest.js';
import { listOf } from '../phrases.js';
import { UNKNOWN, Verdict } from '../verdict.js';
import type { JsonSchemaJudge } from './json-schema-judge.js';

const listAt = (schema: JsonObject, keyword: string): unknown[] => follow(schema[keyword]) as unknown[];

function chooseAmong(schema: JsonObject, keyword: 'anyOf' | 'oneOf', value: unknown, judge: JsonSchemaJudge): Verdict {
  const cause = { schema, keyword };
  const verdicts = listAt(schema, keyword).map((alternative) => judge.verdictOn(alternative, value));
  const possible = verdicts.filter(({ fails }) => !fails);
  if (possible.length === 0) return closestOf(verdicts, value, cause);
  const certain = possible.filter(({ isDoubtful }) => !isDoubtful);
  const best = certain[0] ?? possible.find(({ hasFaults }) => !hasFaults) ?? (possible[0] as Verdict);
  // In OpenAPI, a discriminator picks one of the alternatives that fit.
  const isPicked = judge.language === 'openapi' && schema.discriminator !== undefined;
  if (keyword === 'anyOf' || possible.length === 1 || isPicked) return best;
  if (certain.length < 2) return new Verdict().include(best).include(UNKNOWN);
  const numbers = verdicts.flatMap(({ fails, isDoubtful }, index) => (fails || isDoubtful ? [] : String(index + 1)));
  const problem = `must fit exactly one alternative of "oneOf", but fits alternatives ${listOf(numbers, 'and')}`;
  return new Verdict().add({ message: `${problem}. Make them exclude each other, or use "anyOf".`, cause });
}

/** Checks the keywords that hold further schemas for the same value. */
export function checkCombinations(schema: JsonObject, value: unknown, verdict: Verdict, judge: JsonSchemaJudge): void {
  if (schema.allOf) for (const part of listAt(schema, 'allOf')) verdict.include(judge.verdictOn(part, value));
  if (schema.anyOf) verdict.include(chooseAmong(schema, 'anyOf', value, judge));
  if (schema.oneOf) verdict.include(chooseAmong(schema, 'oneOf', value, judge));
  if (schema.not !== undefined) {
    const { fails, isDoubtful } = judge.verdictOn(schema.not, value);
    if (!fails && isDoubtful) verdict.isDoubtful = true;
    else if (!fails)
      verdict.add({ message: 'must not fit the schema under "not".', cause: { schema, keyword: 'not' } });
  }
  if (schema.if !== undefined) {
    const { fails, isDoubtful } = judge.verdictOn(schema.if, value);
    verdict.include(
      !fails && isDoubtful ? UNKNOWN : judge.verdictOn((fails ? schema.else : schema.then) ?? true, value),
    );
  }
}
