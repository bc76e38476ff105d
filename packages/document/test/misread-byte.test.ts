import { expect, it } from 'vitest';
import { parseContent } from '../src/files/file-store.js';

async function faultsOf(bytes, syntax) {
  const { faults, lines } = await parseContent('a', Buffer.from(bytes, 'latin1'), syntax);
  return faults.map(({ kind, span, message }) => [kind, lines.position(span.start).line + 1, message]);
}

it.each([
  ['Shift-JIS, before another character', 'json', '{\n"a": "\x95\\\x8e\xa6"}', '\\'],
  ['Shift-JIS, before the closing quote', 'json', '{\n"a": "API\x95\\", "b": 1}', '\\'],
  ['Shift-JIS, after a one-byte kana', 'json', '{\n"a": "\xb1\x83\\"\n}', '\\'],
  ['GBK', 'json', '{\n"a": "\xd5\\\xd2\xe2"}', '\\'],
  ['Big5', 'yaml', 'a: 1\nb: "\xa5\\\xaf\xe0"\n', '\\'],
  ['Shift-JIS, at the end of quoted lines', 'yaml', 'a: "one\n  \x95\\"\nb: "c"\n', '\\'],
  ['Shift-JIS, in a flow list', 'yaml', 'a: 1\nb: [\x83\x86\x81[\x83U]\n', '['],
])('names the encoding behind a syntax error in %s', async (_, syntax, bytes, read) => {
  const message = `This file is not UTF-8. It seems to be in Shift-JIS, GBK or Big5, and half of this character reads as "${read}". Save it as UTF-8.`;
  expect(await faultsOf(bytes, syntax)).toEqual([['fatal', 2, message]]);
});

it.each([
  ['a path in Windows-1252', 'json', '{"a": "caf\xe9\\d"}', 'unknown escape'],
  ['a path in UTF-8', 'json', '{"a": "\xe8\xa1\xa8\\d"}', 'unknown escape'],
  ['a backslash after a whole character', 'json', '{"a": "\x8e\x9a\\d"}', 'unknown escape'],
  ['a comma beside a quoted bracket byte', 'json', '{"a": "\x81[",}', 'trailing comma'],
  ['an error on another line', 'yaml', 'a: \x95\\\nb: c: d\n', 'A value holds'],
])('does not blame the encoding for %s', async (_, syntax, bytes, cause) => {
  expect(await faultsOf(bytes, syntax)).toEqual([['fatal', expect.any(Number), expect.stringContaining(cause)]]);
});
