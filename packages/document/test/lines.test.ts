import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Lines } from '../src/lines.js';

const text = fc.array(fc.constantFrom('a', 'bc', '\n', '\r\n', '\r'), { maxLength: 12 }).map((parts) => parts.join(''));

it('answers as a split of the whole text would, whatever it was asked before', () => {
  const question = fc.tuple(fc.constantFrom('position', 'span', 'offset', 'count'), fc.nat(30));
  const property = fc.property(text, fc.array(question, { minLength: 1, maxLength: 6 }), (whole, questions) => {
    const starts = [0, ...[...whole.matchAll(/\r\n|\r|\n/g)].map((match) => match.index + match[0].length)];
    const lines = new Lines(whole);
    for (const [asked, number] of questions) {
      const [offset, line] = [number % (whole.length + 1), number % starts.length];
      if (asked === 'count') expect(lines.count).toBe(starts.length);
      else if (asked === 'offset') expect(lines.offset({ line, character: 0 })).toBe(starts[line]);
      else if (asked === 'span') {
        const { start, end } = lines.span(line);
        expect([start, whole.slice(start, end)]).toEqual([starts[line], whole.split(/\r\n|\r|\n/)[line]]);
      } else {
        const expected = starts.findLastIndex((start) => start <= offset);
        expect(lines.position(offset)).toEqual({ line: expected, character: offset - starts[expected] });
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
