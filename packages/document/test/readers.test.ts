import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { findTarget, rangeOf } from '../src/locate.js';
import { readFast } from '../src/parse/fast/reader.js';
import { readValidJson } from '../src/parse/fast/valid-json.js';
import { readJson } from '../src/parse/json-reader.js';
import { readReference } from '../src/parse/reference-reader.js';
import { SyntaxFault, TreeBuilder } from '../src/parse/tree-builder.js';
import { SourceFile } from '../src/source-file.js';

function ranges(root, value = root, path = []) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => {
    const at = [...path, key];
    return [[at, rangeOf(findTarget(root, at)), rangeOf(findTarget(root, at, true))], ...ranges(root, value[key], at)];
  });
}

/** All that a reader makes of a text, or undefined if it does not accept it. */
function outcome(text, read) {
  const file = new SourceFile('file', text);
  try {
    read(file, new TreeBuilder(file));
  } catch (error) {
    if (error instanceof SyntaxFault) return undefined;
    throw error;
  }
  return {
    data: file.data ?? null,
    ranges: ranges(file.data),
    faults: file.faults.map(({ kind, span }) => [kind, span.start, span.end].join()).sort(),
  };
}

const fast = (file, builder) => readFast(file.text, builder);

const WORDS = [
  'a',
  'b c',
  'é😀',
  '1',
  '0x1F',
  '1.50',
  '1e3',
  'true',
  'No',
  '~',
  '',
  ' x',
  'a: b',
  'a #b',
  'a#b',
  '- x',
  "it's",
  '"q"',
  'a\nb',
  'a\n\n b\n',
  '\t',
  'http://x/{y}',
  '[',
  '*',
  '---',
  '__proto__',
  '$ref',
  'long text '.repeat(9),
];
const word = fc.constantFrom(...WORDS);
const { container } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4 }, fc.oneof(word, fc.constantFrom(null, true, 0, -1.5, 1e21)), tie('container')),
  container: fc.oneof(
    fc.dictionary(word, tie('value'), { maxKeys: 4, noNullPrototype: true }),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
}));
const style = fc.record({
  indent: fc.constantFrom(1, 2, 4),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(0, 30),
  nullStr: fc.constantFrom('null', '~'),
  collectionStyle: fc.constantFrom('any', 'any', 'flow'),
  defaultStringType: fc.constantFrom('PLAIN', 'PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'),
  defaultKeyType: fc.constantFrom('PLAIN', 'QUOTE_DOUBLE'),
});
const yaml = fc
  .tuple(container, style, fc.boolean())
  .map(([value, options, crlf]) => stringify(value, options).replaceAll('\n', crlf ? '\r\n' : '\n'));

const NOISE = [
  ' ',
  '  ',
  '\t',
  '\n',
  '\n\n',
  ':',
  ': ',
  '-',
  '- ',
  '#',
  ' # c',
  '\n# c\n',
  '"',
  "'",
  '[',
  ']',
  '{',
  '}',
  ',',
  '&x ',
  '*x',
  '|',
  '>',
  '? ',
  '!',
  '%',
  '@',
  '\\',
  '\n---\n',
  '\n...\n',
  '<<: ',
  '',
];
const HANDWRITTEN = [
  '---\n# note\na: &x\n  b: 1 # why\n\n  c:\n  - d: [1, {e: f}]\n    g: &y "h\\n i"\n  - - *y\nj:\n  <<: *x\n...\n',
  'a: >-\n  one\n  two\n\n    three\n  four\nb: | # note\n\n  x\n   \n  y\n# end\nc: one\n  two\n\n  three\n',
  'a:\n  b: {\n    c: 1, # note\n    "d":[x, y],\n  }\n  e:\n    \'f\n    g\'\n-k: ?v\n',
  '- &a k\n-\n  - "x\\\n    \\ y"\n- k: |-\n    t\n  l:\n    v\n',
  '&a k: &b v\n*b : *a\nl:\n  - &c "m": { &d 1: *c, *a : *d }\n    n: [\n      *c\n     ]\n',
  "a: ''\r\nb: 'it''s'\r\nc: \"1\"\r\n\r\n# note\r\nd: \"\\t\"\r\ne: '#/f' # why\r\n",
  'a: 1:2:3:4:5:6:7:8:9:10:11\nb: c#d\ne: f \ng: h\ti\nj: k\n\n  l\nm: n\n  # note\no: p',
];
const UNDER_INDENTED = [
  'a:\n  b: "one\n\ntwo \\\n  Three: 3" # note\n  c:\n  - \'it\'\'s\nso\n\'\n  - d\ne: "f"\n',
  '- a: { b: ["c\nd", \'e\n f\'],\n    g: "h\n\ti" }\n  j: |\n    "k\n- "l\nm"',
];
const damaged = fc
  .tuple(
    fc.oneof(yaml, fc.constantFrom(...HANDWRITTEN, ...UNDER_INDENTED)),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(...NOISE), fc.nat(2)), { minLength: 1, maxLength: 2 }),
  )
  .map(([text, edits]) =>
    edits.reduce((sofar, [at, noise, removed]) => {
      const characters = sofar.match(/\r\n|./gsu) ?? [];
      return characters.toSpliced(at % (characters.length + 1), removed, noise).join('');
    }, text),
  );

const RUNS = Number(process.env.ASYNCLINT_TEST_RUNS ?? 2000);

describe('the fast reader', () => {
  it('agrees with yaml on values and positions', () => {
    let accepted = 0;
    fc.assert(
      fc.property(yaml, (text) => {
        const read = outcome(text, fast);
        if (!read) return;
        accepted++;
        expect(read).toEqual(outcome(text, readReference));
        expect(read.data).toEqual(parse(text));
      }),
      { seed: 7, numRuns: RUNS },
    );
    expect(accepted).toBeGreaterThan(RUNS * 0.6);
  });

  it.each(HANDWRITTEN)('reads %j', (text) => {
    expect(outcome(text, fast)).toEqual({ ...outcome(text, readReference), data: parse(text, { merge: true }) });
  });

  it.each(UNDER_INDENTED)('reads %j as the reference reader does', (text) => {
    expect(outcome(text, fast).faults).not.toEqual([]);
    expect(outcome(text, fast)).toEqual(outcome(text, readReference));
  });

  it('warns of each under-indented closing bracket, however many there are', () => {
    const text = Array.from({ length: 2000 }, (_, index) => `k${index}:\n  a: {\n    b: 1\n}\n`).join('');
    expect(outcome(text, fast).faults).toHaveLength(2000);
  });

  it.each(['word ', 'a:b', '# '])('reads a line of a million times %j', (part) => {
    const text = `a: '${part.repeat(1e6)}'\nb: x${part.repeat(1e6)}x\n`;
    expect(outcome(text, fast).data).toEqual({
      a: part.repeat(1e6),
      b: part === '# ' ? 'x#' : `x${part.repeat(1e6)}x`,
    });
  });

  it('accepts nothing that yaml rejects or reads otherwise', () => {
    fc.assert(
      fc.property(damaged, (text) => {
        const read = outcome(text, fast);
        if (read) expect(read).toEqual(outcome(text, readReference));
      }),
      { seed: 11, numRuns: RUNS * 2 },
    );
  });
});

it('the JSON reader agrees with JSON.parse on values, and with yaml on positions', () => {
  fc.assert(
    fc.property(container, fc.constantFrom(0, 2), (value, indent) => {
      const text = JSON.stringify(value, undefined, indent);
      const read = outcome(text, (file, builder) => readJson(file.text, builder, false));
      expect(read.data).toEqual(JSON.parse(text));
      expect(read).toEqual(outcome(text, readReference));
    }),
    { seed: 13, numRuns: 500 },
  );
});

it('the reader of valid JSON agrees with jsonc-parser, and takes nothing else', () => {
  const piece = fc.constantFrom(
    ...'{}[],: \t\r\n"\\',
    '"a"',
    '"\\u0024ref"',
    '"<<"',
    '-0',
    '1e999',
    '1.',
    'null',
    '/**/',
    '\u00a0',
  );
  const spacing = fc.constantFrom('', ' ', '\r\n\t');
  const texts = fc.oneof(
    fc
      .tuple(fc.oneof(container, fc.jsonValue()), spacing)
      .map(([value, gap]) =>
        JSON.stringify(value, undefined, 1).replaceAll(/": |\n */g, (found) =>
          found === '": ' ? `"${gap}:${gap}` : gap,
        ),
      ),
    fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => `{"a":[],"a":${pieces.join('')}}`),
  );
  fc.assert(
    fc.property(texts, (text) => {
      let isTaken = false;
      const read = outcome(text, (_, builder) => (isTaken = readValidJson(text, builder)));
      expect(isTaken ? read : undefined).toEqual(outcome(text, (_, builder) => readJson(text, builder, false)));
    }),
    { seed: 13, numRuns: 2000 },
  );
});
