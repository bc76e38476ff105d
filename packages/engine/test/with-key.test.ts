import { expect, it } from 'vitest';
import { withKey } from '../src/select/with-key.js';

it('keeps each match that has one of the keys, once and in its order', () => {
  const values = [{ b: 1 }, { c: 1 }, 'a', null, { a: 1, b: 1 }, ...Array(6).fill({}), { a: null }];
  const matches = values.map((value, key) => ({ value, key, parent: undefined }));
  const keysOf = (test) => withKey(matches, test).map(({ key }) => key);
  expect(keysOf((key) => key === 'a' || key === 'b')).toEqual([0, 4, 11]);
  expect(keysOf((key) => key === 'c')).toEqual([1]);
  expect(keysOf((key) => key === '0')).toEqual([]);
});
