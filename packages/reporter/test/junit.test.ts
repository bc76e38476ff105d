import { expect, it } from 'vitest';
import { FORMATTERS } from '../src/index.js';
import { finding, range, report } from './report.js';

const namesOf = (findings) =>
  [...FORMATTERS.junit(report(findings), {}).matchAll(/<testcase classname="api[^"]*" name="([^"]*)"/g)].map(
    ([, name]) => name,
  );

it('names a test by rule and place, whatever the line and the message', () => {
  expect(namesOf([finding()])).toEqual(['own-rule (#/channels/quay)']);
  expect(namesOf([finding({ range: range(40, 4, 8), message: 'As on line 38.' })])).toEqual(namesOf([finding()]));
});

it('keeps the name of one missing field when another is added', () => {
  const [title, version] = ['title', 'version'].map((missing) => finding({ missing }));
  expect(namesOf([version])).toEqual(['own-rule (#/channels/quay, no version)']);
  expect(namesOf([title, version])[1]).toBe(namesOf([version])[0]);
});

it('numbers the names that would be equal in one file, also those that only print alike', () => {
  const paths = [['a', 'b'], ['a', 'b'], ['a/b'], ['c\td'], ['c d']];
  expect(
    namesOf([...paths.map((path) => finding({ path })), finding({ path: ['c d'], source: '/repo/api/z' })]),
  ).toEqual([
    'own-rule (#/a/b)',
    'own-rule (#/a/b) #2',
    'own-rule (#/a/b) #3',
    'own-rule (#/c d)',
    'own-rule (#/c d) #2',
    'own-rule (#/c d)',
  ]);
});
