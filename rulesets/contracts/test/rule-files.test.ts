import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { PRESETS } from '../src/presets.js';

const ids = [...new Set(Object.values(PRESETS).flatMap(({ rules }) => Object.keys(rules ?? {})))];

it.each([
  ['src/rules', '.ts'],
  ['test/rules', '.test.ts'],
])('%s has one file for each rule of the presets, and nothing else', (folder, extension) => {
  const names = readdirSync(new URL(`../${folder}`, import.meta.url));
  expect(names.sort()).toEqual(ids.map((id) => id + extension).sort());
});
