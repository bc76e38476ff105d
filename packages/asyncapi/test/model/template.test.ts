import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseTemplate } from '../../src/index.js';

describe('parseTemplate', () => {
  it('splits text at its expressions, and lists each name once', () => {
    expect(parseTemplate('/{port}/{pier}{berth}/{port}')).toEqual({
      literals: ['/', '/', '', '/', ''],
      expressions: ['port', 'pier', 'berth', 'port'],
      names: ['port', 'pier', 'berth'],
      fault: undefined,
    });
  });

  it.each([
    ['sailings', undefined],
    ['sailings/{port', 'unclosed'],
    ['sailings/{{port}}', 'unclosed'],
    ['sailings/port}', 'unopened'],
    ['sailings/{}', 'empty'],
  ])('finds in %s the fault %s', (text, fault) => {
    expect(parseTemplate(text).fault).toBe(fault);
  });

  it('reads operators, lists and modifiers only in RFC 6570', () => {
    expect(parseTemplate('{+base}{/port,pier*}/{code:3}', 'rfc6570').names).toEqual(['base', 'port', 'pier', 'code']);
    expect(parseTemplate('{+base}').names).toEqual(['+base']);
  });

  it('loses no text', () => {
    const property = fc.property(fc.string({ unit: fc.constantFrom('{', '}', 'a', '/') }), (text) => {
      const { literals, expressions } = parseTemplate(text);
      expect(literals.reduce((sofar, literal, at) => `${sofar}{${expressions[at - 1]}}${literal}`)).toBe(text);
    });
    fc.assert(property, { seed: 1 });
  });
});
