import { ROOT } from '@asynclint/testing';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { lint } from '../src/index.js';

const LINES = readFileSync(`${ROOT}/examples/clean/asyncapi.yaml`, 'utf8').split('\n');

/** Slips of the hand on one line. Some have one right answer, and some do not. */
const SLIPS = [
  (line) => line.replace(/(\w\w)(\w)(\w)(\w*:)/, '$1$3$2$4'),
  (line) => line.replace(/(\w{3})\w(\w*:)/, '$1$2'),
  (line) => line.replace(/(#\/\w+\/)(\w)/, (_, start, letter) => start + letter.toUpperCase()),
  (line) => line.replace('#/channels/sales/messages/', '#/components/messages/'),
  (line) => line.replace('1.2.0', '1.20'),
  (line) => line.replace(/: [\w .]+$/, ': 7'),
  (line) => `${line} # é`,
];

const slipped = fc
  .tuple(
    fc.array(fc.tuple(fc.nat(LINES.length - 2), fc.constantFrom(...SLIPS)), {
      minLength: 3,
      maxLength: 12,
      size: 'max',
    }),
    fc.constantFrom('\n', '\r\n'),
  )
  .map(([slips, end]) => {
    const lines = [...LINES];
    for (const [index, slip] of slips) lines[index] = slip(lines[index]);
    return lines.join(end);
  });

const run = (text, fix) => lint({ text }, { ruleset: 'asynclint:asyncapi3', baseline: false, fix });
const errors = ({ findings }) =>
  findings.filter(({ severity }) => severity === 0).map(({ code, range }) => `${code}:${range.start.line}`);

it('fixes add no error, change only one key or value of a line, and leave nothing for a second run', async () => {
  let fixes = 0;
  await fc.assert(
    fc.asyncProperty(slipped, async (text) => {
      const before = await run(text, false);
      const [{ after, fixes: count } = { after: text, fixes: 0 }] = (await run(text, true)).fixed;
      fixes += count;
      expect(errors(before)).toEqual(expect.arrayContaining(errors(await run(after, false))));
      expect((await run(after, true)).fixed).toEqual([]);

      const [oldLines, newLines] = [text.split('\n'), after.split('\n')];
      const frame = (line) =>
        line.replace(/[\w$]+(?=:( |\r|$))/, 'KEY').replace(/'#\/[^']*'|'?(?:1\.20|7)'?(?=\s|$)/, 'VALUE');
      expect(newLines.map(frame)).toEqual(oldLines.map(frame));
      expect(newLines.filter((line, index) => line !== oldLines[index]).length).toBeLessThanOrEqual(count);
    }),
    { seed: 17, numRuns: 150 },
  );
  expect(fixes).toBeGreaterThan(30);
});
