import { fullFormats } from 'ajv-formats/dist/formats.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { wordsOf } from '../../src/checks/production-servers.js';
import { FORMATS } from '../../src/checks/structure/formats.js';

const textOf = (...parts: string[]) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 8 }).map((some) => some.join(''));

it('splits ASCII text into the same words as text in any script', () => {
  const property = fc.property(textOf(...'abAB12-_ .'), (text) => {
    expect([...wordsOf(text), 'é']).toEqual(wordsOf(`${text} é`));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

it('takes the same texts for URIs as the library does', () => {
  const start = fc.constantFrom('https://a.b', 'wss://', 'urn:', 'tag:', 'a', '');
  const texts = fc.sample(fc.tuple(start, textOf(...'a1_.:,@-/?#=&~% [é')), { seed: 1, numRuns: 5000 });
  const isUri = fullFormats.uri as (text: string) => boolean;
  expect(texts.map((parts) => parts.join('')).filter((text) => FORMATS.uri(text) !== isUri(text))).toEqual([]);
});
