import { expect, it } from 'vitest';
import { importsOf } from '../src/rulesets/module-imports.js';

it.each([
  ["import a from 'one';import{b}from\"two\";export * from 'three'", ['one', 'two', 'three']],
  ["const a = require('one'), b = await import('two');\nmodule.exports = a;", ['one', 'two']],
  ["import {\n  a,\n} from 'one';", ['one']],
  ['const message = "Copied from \'https://example.com/a.js\'";', []],
  ["/*\nimport a from 'one';\n*/ const b = `require('two')`; a.require('three'); // import 'four'", []],
])('%j imports %j', async (code, names) => {
  expect(await importsOf(code)).toEqual(names);
});
