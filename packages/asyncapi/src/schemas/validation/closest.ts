import { entryOf, type Key } from '@asynclint/document';
import { ValidationResult, unexpected, type Expectation, type Fault } from './result.js';

const expectationOf = (result: ValidationResult | undefined): Expectation | undefined =>
  result?.faults.find(({ expected }) => expected)?.expected;

const expectationAt = ({ entries }: ValidationResult, key: Key): Expectation | undefined =>
  expectationOf(entries.find((entry) => entry.key === key)?.result);

function pooled(
  value: unknown,
  expectations: readonly (Expectation | undefined)[],
  cause: Fault['cause'],
): ValidationResult {
  const types = new Set(expectations.flatMap((each) => each?.types ?? []));
  const values = new Set(expectations.flatMap((each) => each?.values ?? []));
  return new ValidationResult().add(unexpected(value, { types: [...types], values: [...values] }, cause));
}

/** A property with one allowed value is how a schema tells its alternatives apart. */
const hasWrongTag = ({ entries }: ValidationResult): boolean =>
  entries.some(({ result }) => expectationOf(result)?.values?.length === 1);

function distanceOf(result: ValidationResult): number {
  const own = result.faults.reduce(
    (sum, { missing, extra, isAdvisory }) => sum + (isAdvisory ? 0 : (missing?.length ?? extra?.size ?? 1)),
    0,
  );
  return own + result.entries.filter((entry) => entry.result.fails).length - 2 * result.recognised;
}

/**
 * Of the results of alternatives that all fail, the one for the alternative that was most likely meant. If the value
 * or its tag is of a sort that none of them takes, the result lists what they do take.
 */
export function closestOf(
  results: readonly ValidationResult[],
  value: unknown,
  cause?: Fault['cause'],
): ValidationResult {
  const ofRightSort = results.filter((result) => !expectationOf(result));
  if (ofRightSort.length === 0) return pooled(value, results.map(expectationOf), cause);
  const rightlyTagged = ofRightSort.filter((result) => !hasWrongTag(result));
  const candidates = rightlyTagged.length > 0 ? rightlyTagged : ofRightSort;
  const closest = candidates.reduce((best, each) => (distanceOf(each) < distanceOf(best) ? each : best));
  for (const { key } of closest.entries) {
    const expectations = candidates.map((each) => expectationAt(each, key));
    // A property that all the alternatives share is no tag.
    if (!expectations.every((each) => each?.values) || new Set(expectations).size === 1) continue;
    const result = new ValidationResult();
    result.addEntry(key, pooled(entryOf(value, key), expectations, cause));
    return result;
  }
  return closest;
}
