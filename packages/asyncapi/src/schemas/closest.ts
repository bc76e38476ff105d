import { entryOf, type Key } from '@asynclint/document';
import { Verdict, unexpected, type Expectation, type Fault } from './verdict.js';

const expectationOf = (verdict: Verdict | undefined): Expectation | undefined =>
  verdict?.faults.find(({ expected }) => expected)?.expected;

const expectationAt = ({ entries }: Verdict, key: Key): Expectation | undefined =>
  expectationOf(entries.find((entry) => entry.key === key)?.verdict);

function pooled(value: unknown, expectations: readonly (Expectation | undefined)[], cause: Fault['cause']): Verdict {
  const types = new Set(expectations.flatMap((each) => each?.types ?? []));
  const values = new Set(expectations.flatMap((each) => each?.values ?? []));
  return new Verdict().add(unexpected(value, { types: [...types], values: [...values] }, cause));
}

/** A property with one allowed value is how a schema tells its alternatives apart. */
const hasWrongTag = ({ entries }: Verdict): boolean =>
  entries.some(({ verdict }) => expectationOf(verdict)?.values?.length === 1);

function distanceOf(verdict: Verdict): number {
  const own = verdict.faults.reduce(
    (sum, { missing, isAdvisory }) => sum + (isAdvisory ? 0 : (missing?.length ?? 1)),
    0,
  );
  return own + verdict.entries.filter((entry) => entry.verdict.fails).length - 2 * verdict.recognised;
}

/**
 * Of the verdicts of alternatives that all fail, the one for the alternative that was most likely meant. If the value
 * or its tag is of a sort that none of them takes, the verdict lists what they do take.
 */
export function closestOf(verdicts: readonly Verdict[], value: unknown, cause?: Fault['cause']): Verdict {
  const ofRightSort = verdicts.filter((verdict) => !expectationOf(verdict));
  if (ofRightSort.length === 0) return pooled(value, verdicts.map(expectationOf), cause);
  const rightlyTagged = ofRightSort.filter((verdict) => !hasWrongTag(verdict));
  const candidates = rightlyTagged.length > 0 ? rightlyTagged : ofRightSort;
  const closest = candidates.reduce((best, each) => (distanceOf(each) < distanceOf(best) ? each : best));
  for (const { key } of closest.entries) {
    const expectations = candidates.map((each) => expectationAt(each, key));
    // A property that all the alternatives share is no tag.
    if (!expectations.every((each) => each?.values) || new Set(expectations).size === 1) continue;
    const verdict = new Verdict();
    verdict.addEntry(key, pooled(entryOf(value, key), expectations, cause));
    return verdict;
  }
  return closest;
}
