import { describe, expect, it } from 'vitest';
import { editFor } from '../src/edit.js';
import { locate } from '../src/locate.js';
import { parseFile } from '../src/parse/parse-file.js';

async function read(text) {
  const file = await parseFile('a.yaml', text, 'yaml');
  const faults = file.faults.map(({ kind, span, message }) => {
    const { line, character } = file.lines.position(span.start);
    return `${line + 1}:${character + 1} ${kind} ${message}`;
  });
  return { data: file.data, faults };
}

const WARNING =
  'warning Quoted text continues on this line, which is indented less than YAML allows. Indent it further.';
const UNCLOSED =
  'fatal Invalid YAML: Missing closing quote. Add it, or indent the lines that belong to this text further.';

// The fast reader leaves a file with a tag to the reference reader.
describe.each([
  ['the fast reader', ''],
  ['the reference reader', 'z: !!str z\n'],
])('%s', (_, tail) => {
  const rest = tail ? { z: 'z' } : {};

  it.each([
    ['&k a: 1\nb: [*k]\n', { a: 1, b: ['a'] }],
    ['a:\n  - &k "b c": 1\n    d: *k\n', { a: [{ 'b c': 1, d: 'b c' }] }],
    ['a: { &k b: *k }\nc: { *k : 2 }\n', { a: { b: 'b' }, c: { b: 2 } }],
    ['a: &v name\n*v : 1\n', { a: 'name', name: 1 }],
    ['a: &m\n  &k 1.0: x\nb: *m\n*k : *k\n', { a: { '1.0': 'x' }, b: { '1.0': 'x' }, '1.0': 1 }],
  ])('reads the anchors and aliases of keys in %j', async (text, data) => {
    expect(await read(text + tail)).toEqual({ data: { ...data, ...rest }, faults: [] });
  });

  it.each([
    ['a: &v [1]\n*v : 1\n', '2:1 fatal The alias *v stands for a list or a mapping'],
    ['a: 1\n*v : 1\n', '2:1 fatal No anchor &v comes before'],
    ['&k a: 1\n*k : 2\n', '2:1 duplicate-key Duplicate key "a" replaces the one on line 1'],
  ])('reports the alias in %j', async (text, fault) => {
    expect((await read(text + tail)).faults).toEqual([expect.stringContaining(fault)]);
  });

  it("places an alias of a key at the alias, and does not edit the key's value for it", async () => {
    const place = locate((await read(`&k 1: x\nb: *k\n${tail}`)).data, ['b']);
    expect(place.range.start).toEqual({ line: 1, character: 3 });
    expect(editFor(place, { quote: true })).toBeUndefined();
  });

  it.each([
    ['a:\n  b: "one\n\ntwo"\n', { b: 'one\ntwo' }, '4:1'],
    ["a:\n  b: 'it''s\n  so' # note\n", { b: "it's so" }, '3:3'],
    ['a:\r\n  b: "one\r\n    two\\\r\n three"\r\n', { b: 'one twothree' }, '4:2'],
    ['a:\n  b: "one\n"\n', { b: 'one ' }, '3:1'],
    ['a:\n  b: "one\n\ttwo"\n', { b: 'one two' }, '3:2'],
    ['a:\n  b: "Has:\n- one\n# Two\nNote: see\nhttps://a.b"\n', { b: 'Has: - one # Two Note: see https://a.b' }, '3:1'],
    ['a:\n  - "one\ntwo"\n  - c\n', ['one two', 'c'], '3:1'],
    ['a: { b: ["one\ntwo", c], d: e }\n', { b: ['one two', 'c'], d: 'e' }, '2:1'],
  ])('warns of the quoted text in %j, and reads on', async (text, a, at) => {
    const { data, faults } = await read(`${text}next: value\n${tail}`);
    expect({ data, faults }).toEqual({ data: { a, next: 'value', ...rest }, faults: [`${at} ${WARNING}`] });
    expect(locate(data, ['next']).range.start).toEqual({ line: text.split('\n').length - 1, character: 6 });
  });

  it.each([
    ['no later quote', 'a:\n  b: "one\n  c: 1\n'],
    ['a later quoted value', 'a:\n  b: "one\n  C: "two"\n'],
    ['a later reference', "a:\n  b: 'one\n  C: '#/d'\n"],
    ['an inch mark in a sibling', 'a:\n  b: "one\n  size: 5"\n'],
    ['an apostrophe in an outer entry', "a:\n  b: 'one\nc:\n  d: the bees'\n"],
    ['a name with a capital', 'a:\n  b: "one\n  Hive:\n    size: 5"\n'],
    ['a later item', 'a:\n  -  "one\n  - two"\n'],
    ['a document marker', 'a:\n  b: "one\n---\ntwo"\n'],
    ['an escaped quote', 'a:\n  b: "C:\\"\n  c: "two"\n'],
  ])('reports an unclosed quote where it opens, with %s', async (_, text) => {
    expect(await read(text + tail)).toEqual({ data: undefined, faults: [`2:6 ${UNCLOSED}`] });
  });

  it('reports only the error that follows such text', async () => {
    expect((await read(`a: "one\ntwo"\nb: 'three\nc: 1\n${tail}`)).faults).toEqual([`3:4 ${UNCLOSED}`]);
  });

  it('warns of each such text, however many there are', async () => {
    const text = Array.from({ length: 2000 }, (_, index) => `k${index}:\n  a: "one\ntwo"\n`).join('');
    const { faults } = await read(text + tail);
    expect(faults).toHaveLength(2000);
    expect(faults.at(-1)).toBe(`6000:1 ${WARNING}`);
  });
});
