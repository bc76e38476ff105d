import { expect, it } from 'vitest';
import { Attachment } from '../src/attachment.js';

it.each([
  ['a plain object', () => ({ a: 1 })],
  ['a list', () => [1]],
  ['a frozen object', () => Object.freeze({ a: 1 })],
])('keeps a value for %s, and leaves no trace on it', (_, make) => {
  const [first, second] = [new Attachment(), new Attachment()];
  const [owner, other] = [make(), make()];
  first.set(owner, 'old');
  first.set(owner, 'new');
  expect([first.get(owner), second.get(owner), first.get(other)]).toEqual(['new', undefined, undefined]);
  second.set(owner, 'second');
  expect([first.get(owner), second.get(owner)]).toEqual(['new', 'second']);
  expect(Reflect.ownKeys(owner)).toEqual(Reflect.ownKeys(other));
  expect(first.get(Object.create(owner))).toBeUndefined();
});
