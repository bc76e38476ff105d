import { describe, expect, it } from 'vitest';
import { borrowEntry, copyOf, locate, markIncomplete, originOf, parseContent, type JsonObject } from '../src/index.js';

const TEXT = 'own: { a: 1 }\nfirst: { b: &two 2 }\nsecond: { b: *two }\nthird: { b: 3 }\n';

const parsed = async () => (await parseContent('/copy.yaml', TEXT, 'yaml')).data as Record<string, JsonObject>;
const lineOf = (holder: JsonObject, on: 'key' | 'value') => locate(holder, ['b'], on)?.range.start.line;

describe('a copy', () => {
  it('leaves the original and its other copies as they are', async () => {
    const { own, first } = await parsed();
    const [changed, other] = [copyOf(own), copyOf(own)];
    borrowEntry(changed, first, 'b');
    const further = copyOf(changed);
    markIncomplete(further);
    const marks = (each: JsonObject) => [originOf(each)?.movedKeys?.size, originOf(each)?.incomplete];
    expect([own, other, changed, further].map(marks)).toEqual([
      [undefined, undefined],
      [undefined, undefined],
      [1, undefined],
      [1, true],
    ]);
  });

  it('places a borrowed scalar where its last lender has it from', async () => {
    const { own, second, third } = await parsed();
    const copy = copyOf(own);
    borrowEntry(copy, second, 'b');
    expect([lineOf(copy, 'key'), lineOf(copy, 'value')]).toEqual([2, 1]);
    borrowEntry(copy, third, 'b');
    expect([lineOf(copy, 'key'), lineOf(copy, 'value')]).toEqual([3, 3]);
  });
});
