import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseFile } from '../src/parse/parse-file.js';
import { readReference } from '../src/parse/reference-reader.js';
import { TreeBuilder } from '../src/parse/tree-builder.js';
import { SourceFile } from '../src/source-file.js';

const entry = (n: number): string => `  item${n}:
    title: "Item ${n}"
    text: |
      one
      two
    tags: [a, { b: 'c' }]
    flow: {
      a: 1,
      b: 2
      }
    list:
      - name: x
        deep:
          - y
    # a comment
    last: plain
`;

const TEXT = `top: 1\nitems:\n${Array.from({ length: 30 }, (_, n) => entry(n)).join('')}end: true\n`;

function faultOfWhole(text: string) {
  const file = new SourceFile('a.yaml', text);
  try {
    readReference(file, new TreeBuilder(file));
    return undefined;
  } catch ({ message, span }) {
    return { message, range: file.lines.range(span) };
  }
}

it('finds in an excerpt the syntax error that reading the whole file finds', async () => {
  const slip = fc.constantFrom('', ' ', '\n', '"', "'", '[', '{', '}', ': ', '- ', '\t', '? ', 'word\n', '&a ', '|');
  let faults = 0;
  const holds = fc.asyncProperty(fc.nat(TEXT.length), fc.nat(3), slip, async (at, removed, added) => {
    const text = TEXT.slice(0, at) + added + TEXT.slice(at + removed);
    const { faults: all, lines } = await parseFile('a.yaml', text, 'yaml');
    const fault = all.find(({ kind }) => kind === 'fatal');
    expect(fault && { message: fault.message, range: lines.range(fault.span) }).toEqual(faultOfWhole(text));
    if (fault) faults++;
  });
  await fc.assert(holds, { seed: 14, numRuns: Number(process.env.RUNS ?? 200) });
  expect(faults).toBeGreaterThan(50);
});
