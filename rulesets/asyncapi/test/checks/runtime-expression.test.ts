import { expect, it } from 'vitest';
import { parseRuntimeExpression } from '../../src/checks/runtime-expression.js';

it.each([
  ['$message.header', 'header', []],
  ['$message.payload#', 'payload', []],
  ['$message.payload#/', 'payload', ['']],
  ['$message.payload#/legs/0/from~1to~01', 'payload', ['legs', '0', 'from/to~1']],
  ['$message.header#/a b#c', 'header', ['a b#c']],
])('reads %s', (text, source, pointer) => {
  expect(parseRuntimeExpression(text)).toEqual({ source, pointer });
});

it.each(['', '$message', '$message.headers#/a', '$message.header#a', '$message.header/a', '$message.header#/a~b', 7])(
  'rejects %j',
  (text) => {
    expect(parseRuntimeExpression(text)).toBeUndefined();
  },
);
