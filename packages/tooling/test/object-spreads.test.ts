import { expect, it } from 'vitest';
import { withoutLeadingSpreads } from '../src/build/object-spreads.js';

it.each([
  ['x = {...a, b}', 'x = {...null,...a, b}'],
  ['x = {...{\n...a}, é: "😀", c: {...b}}', 'x = {...null,...{\n...null,...a}, é: "😀", c: {...null,...b}}'],
])('puts an empty spread before the one that opens %j', (code, expected) => {
  expect(withoutLeadingSpreads(code)).toBe(expected);
});

it.each(['x = {b, ...a}', 'const {...rest} = a', '({...rest} = a)', 'x = "{...a}" + /{...a}/', 'x = [...a]', 'x = {}'])(
  'leaves %j alone',
  (code) => {
    expect(withoutLeadingSpreads(code)).toBe(code);
  },
);
