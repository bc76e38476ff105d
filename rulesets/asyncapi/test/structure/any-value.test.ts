import { check } from '@asynclint/testing';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { findingsOf } from './cases.js';

type Node = Record<string, unknown>;

const text = readFileSync(new URL('complete.yaml', import.meta.url), 'utf8');

const pathsIn = (value: unknown, path: string[] = []): string[][] =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, entry]) => [[...path, key], ...pathsIn(entry, [...path, key])])
    : [];

const paths = pathsIn(parse(text)).filter(([first]) => first !== 'asyncapi');

function changed(path: string[], change: (holder: Node, key: string) => void): string {
  const document = parse(text) as Node;
  change(
    path.slice(0, -1).reduce((at, key) => at[key] as Node, document),
    path.at(-1) as string,
  );
  return JSON.stringify(document);
}

it('finds nothing in the complete document', async () => {
  expect(await check(text, { ruleset: 'asynclint:asyncapi3/spec' })).toEqual([]);
});

it('gives at most one finding for any misspelt key', async () => {
  for (const path of paths.filter((each) => !/^\d+$/.test(each.at(-1) ?? ''))) {
    const document = changed(path, (holder, key) => {
      holder[`${key}q`] = holder[key];
      Reflect.deleteProperty(holder, key);
    });
    expect((await findingsOf(document)).length, path.join('/')).toBeLessThan(2);
  }
});

it('words every finding when any node is replaced with any JSON value', async () => {
  const property = fc.asyncProperty(fc.constantFrom(...paths), fc.jsonValue({ maxDepth: 2 }), async (path, value) => {
    const findings = await findingsOf(changed(path, (holder, key) => (holder[key] = value)));
    expect(findings.filter(({ message }) => /threw|undefined|\[object/.test(message))).toEqual([]);
  });
  await fc.assert(property, { seed: 3, numRuns: 200 });
});
