import { readFileSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check, slashed } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';

/** Model-written and model-labelled. A case is one file, or a folder whose root document is `asyncapi.yaml`. */
const CASES = fileURLToPath(new URL('cases/conformance', import.meta.url));

function filesOf(path: string): Record<string, string> {
  if (path.endsWith('.yaml')) return { 'asyncapi.yaml': readFileSync(path, 'utf8') };
  const files = readdirSync(path, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((file) => [slashed(relative(path, file)), readFileSync(file, 'utf8')]));
}

/** Each error, with the text of its line. */
async function errorsIn(group: string, name: string): Promise<string[]> {
  const files = filesOf(join(CASES, group, name));
  const findings = await check(files, { ruleset: 'asynclint:asyncapi3/spec', documents: ['asyncapi.yaml'] });
  return findings
    .filter(({ severity }) => severity === 0)
    .map(({ file, line, code, message }) => `${code}: ${message}\n${files[file]?.split('\n')[line - 1]}`);
}

describe('invalid', () => {
  it.each(readdirSync(join(CASES, 'invalid')))('%s has one error, on a marked line', async (name) => {
    expect(await errorsIn('invalid', name)).toEqual([expect.stringContaining('# <- here')]);
  });
});

describe.each(['repaired', 'valid'])('%s', (group) => {
  it.each(readdirSync(join(CASES, group)))('%s has no error', async (name) => {
    expect(await errorsIn(group, name)).toEqual([]);
  });
});
