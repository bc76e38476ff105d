import { readFileSync } from 'node:fs';
import { entryOf, formatPointer, type Path } from '@asynclint/document';
import { check } from '@asynclint/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { RULES } from '../src/index.js';
import { AVRO, OPENAPI, PROTO3, pathsIn, richDocument, withNode } from './documents.js';
import { SCHEMA_RULES, STRUCTURE_RULES, enabledRule } from './findings.js';

const RUNS = Number(process.env.ASYNCLINT_TEST_RUNS ?? 500);

describe.each([
  [3, 'asynclint:asyncapi3/strict', 'asynclint:asyncapi3/spec'],
  [2, 'asynclint:asyncapi2', 'asynclint:asyncapi2'],
] as const)('a rich %i.x document', (major, ruleset, errorRules) => {
  const document = richDocument(major);
  const paths = pathsIn(document);

  it('is valid', async () => {
    const findings = await check(JSON.stringify(document), { ruleset: errorRules });
    expect(findings.filter(({ severity }) => severity === 0)).toEqual([]);
  });

  it(`makes no rule of ${ruleset} throw, whichever node is replaced by whichever value`, async () => {
    const path = fc.constantFrom(...paths);
    // Random keys would rarely be ones that a rule reads, and a random object would rarely be a working reference.
    const key = fc.constantFrom(
      '__proto__',
      'constructor',
      'toString',
      ...new Set(paths.map((at) => String(at.at(-1)))),
    );
    const small = fc.constantFrom(null, true, 0, -1, '', 'x', [], {}, [null], [[]], { toString: null });
    const value = fc.oneof(
      small,
      fc.jsonValue({ maxDepth: 2 }),
      fc.dictionary(key, small, { maxKeys: 3 }),
      path.map((at) => ({ $ref: `#${formatPointer(at)}` })),
    );
    const property = fc.asyncProperty(path, value, async (at, replacement) => {
      const findings = await check(withNode(document, at, replacement), { ruleset });
      expect(findings.map(({ message }) => message).filter((text) => text.includes('its function threw'))).toEqual([]);
    });
    await fc.assert(property, { seed: 3, numRuns: RUNS });
  });
});

describe('the complete document', () => {
  const { findingsOf } = STRUCTURE_RULES;
  const text = readFileSync(new URL('complete.yaml', import.meta.url), 'utf8');
  const document: unknown = parse(text);
  const paths = pathsIn(document).filter(([first]) => first !== 'asyncapi');

  it('has no finding', async () => {
    expect(await check(text, { ruleset: 'asynclint:asyncapi3/spec' })).toEqual([]);
  });

  function misspelt(path: Path): string {
    const copy = structuredClone(document);
    const holder = path.slice(0, -1).reduce(entryOf, copy) as Record<string, unknown>;
    const key = path.at(-1) as string;
    holder[`${key}q`] = holder[key];
    Reflect.deleteProperty(holder, key);
    return JSON.stringify(copy);
  }

  it('has at most one structure finding for any misspelt key', async () => {
    for (const path of paths.filter((each) => !/^\d+$/.test(String(each.at(-1))))) {
      expect((await findingsOf(misspelt(path))).length, path.join('/')).toBeLessThan(2);
    }
  });

  it('has every structure finding well worded when any node is replaced with any JSON value', async () => {
    const property = fc.asyncProperty(fc.constantFrom(...paths), fc.jsonValue({ maxDepth: 2 }), async (path, value) => {
      const findings = await findingsOf(withNode(document, path, value));
      expect(findings.filter(({ message }) => /threw|undefined|\[object/.test(message))).toEqual([]);
    });
    await fc.assert(property, { seed: 3, numRuns: 200 });
  });
});

describe('a document with schemas in every format', () => {
  const { reports } = SCHEMA_RULES;

  const message = (payload: object, example: unknown): object => ({ payload, examples: [{ payload: example }] });
  const fields = [
    {
      name: 'a',
      type: ['null', { type: 'enum', name: 'E', symbols: ['A'], default: 'A', aliases: ['O'] }],
      default: null,
    },
    { name: 'b', type: { type: 'map', values: { type: 'fixed', name: 'F', size: 1 } }, order: 'ignore' },
  ];
  const schema = {
    type: 'object',
    discriminator: 'a',
    required: ['a'],
    properties: {
      a: { enum: ['x'], pattern: 'x', default: 'x' },
      b: { items: [{ multipleOf: 1 }], uniqueItems: true },
    },
    patternProperties: { '^c': { not: { const: 2 } } },
    dependencies: { a: ['b'] },
    allOf: [{ oneOf: [{ type: 'object' }, { $ref: '#/components/schemas/S/properties/a' }] }],
  };
  const components = {
    schemas: { S: schema, P: { schemaFormat: PROTO3, schema: 'message A {}' } },
    messages: {
      plain: {
        ...message({ $ref: '#/components/schemas/S' }, { a: 'x', b: [1], c: 1 }),
        traits: [{ headers: { type: 'object' } }],
      },
      avro: message(
        { schemaFormat: AVRO, schema: { type: 'record', name: 'R', namespace: 'n', fields } },
        { a: 'A', b: { k: 'x' } },
      ),
      openapi: message({ schemaFormat: OPENAPI, schema: { type: 'number', nullable: true } }, null),
    },
  };
  const document = { asyncapi: '3.0.0', info: { title: 'Test', version: '1' }, components };

  it('makes no schema rule throw when any node is replaced by any value', async () => {
    expect(await reports(JSON.stringify(document))).toEqual([]);
    const awkward = fc.constantFrom<unknown>(
      null,
      [],
      [null],
      { toString: 1 },
      { $ref: '#/nowhere' },
      { $ref: '#/components' },
      { $ref: true },
    );
    const path = fc.constantFrom(...pathsIn(components, ['components']));
    const survives = fc.asyncProperty(path, fc.oneof(awkward, fc.jsonValue({ maxDepth: 2 })), async (at, value) => {
      expect((await reports(withNode(document, at, value))).join('\n')).not.toContain('threw');
    });
    await fc.assert(survives, { seed: 3, numRuns: 200 });
  });
});

describe('the bad example of a rule', () => {
  const replacement = fc.oneof(
    fc.constantFrom(null, true, 0, '', [], {}, [null], { $ref: '#' }, { $ref: '#/nowhere' }, { $ref: '#/components' }),
    fc.jsonValue({ maxDepth: 2 }),
  );

  it.each(Object.entries(RULES))(
    'does not make %s throw, with any value in any place',
    (id, [{ examples }, , versions]) => {
      const { findingsOf } = enabledRule(id, examples?.options);
      const example = parse(examples?.bad as string) as object;
      const document = { asyncapi: versions.at(-1) === 3 ? '3.0.0' : '2.6.0', ...example };
      const property = fc.asyncProperty(fc.constantFrom(...pathsIn(example)), replacement, async (path, value) => {
        const findings = await findingsOf(withNode(document, path, value));
        expect(findings.filter(({ message }) => message.includes('its function threw'))).toEqual([]);
      });
      return fc.assert(property, { seed: 3, numRuns: 12 });
    },
  );
});
