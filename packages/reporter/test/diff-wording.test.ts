import { expect, it } from 'vitest';
import { closingSentence } from '../src/diff/wording.js';

it('counts a document once that has a gap in both of its versions', () => {
  const gap = (source: string, message: string) => ({ source, message, partly: false });
  const unreadable = [gap('/a.yaml', 'Now.'), gap('/a.yaml', 'Before.'), gap('/b.yaml', 'Now.')];
  expect(closingSentence({ documents: [], unreadable, notices: [], cwd: '/' })).toBe(
    '2 documents could not be compared in full.',
  );
});
