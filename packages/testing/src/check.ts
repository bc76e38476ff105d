import { lint, type Finding, type LintOptions } from '@asynclint/api';
import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { expect } from 'vitest';
import { slashed } from './project.js';

/** The text of `asyncapi.yaml`, or several files by name. */
export type Files = string | Record<string, string>;

export interface CheckOptions extends LintOptions {
  /** The files to lint. The default is every file whose name ends in `asyncapi.yaml`. */
  documents?: string[];
  /** Only findings whose rule id starts with one of these. */
  codes?: string[];
}

export const HEADER = 'asyncapi: 3.0.0\ninfo:\n  title: Test\n  version: 1.0.0\n';

// A run reports real paths, and the temporary folder is behind a link on macOS and may have a short name on Windows.
const FOLDER = join(realpathSync.native(tmpdir()), 'asynclint-in-memory');

const nameOf = (path: string): string => slashed(relative(FOLDER, path));

/** A document without `asyncapi` gets that and `info` at its end, which keeps its line numbers. */
function filesOf(files: Files): Record<string, string> {
  const entries = Object.entries(typeof files === 'string' ? { 'asyncapi.yaml': files } : files);
  const completed = (text: string): string =>
    /^["']?asyncapi|^\s*\{/im.test(text) ? text : `${text}\n${/^info:/m.test(text) ? 'asyncapi: 3.0.0\n' : HEADER}`;
  return Object.fromEntries(
    entries.map(([name, text]) => [name, name.endsWith('asyncapi.yaml') ? completed(text) : text]),
  );
}

/** Lints files in memory, with `asynclint:asyncapi3` unless told otherwise. Lines count from 1. */
export async function check(
  files: Files,
  options: CheckOptions = {},
): Promise<(Finding & { file: string; line: number })[]> {
  const texts = filesOf(files);
  const { documents = Object.keys(texts).filter((name) => name.endsWith('asyncapi.yaml')), codes, ...rest } = options;
  const read = (path: string): string | undefined => texts[nameOf(path)];
  const { findings } = await lint(documents, {
    cwd: FOLDER,
    ruleset: 'asynclint:asyncapi3',
    baseline: false,
    read,
    ...rest,
  });
  return findings
    .filter(({ code }) => codes?.some((prefix) => code.startsWith(prefix)) ?? true)
    .map((finding) => ({ ...finding, file: nameOf(finding.source), line: finding.range.start.line + 1 }));
}

/** Asserts that the findings are exactly those that `# <- rule-id` comments mark, and returns their messages. */
export async function expectMarks(files: Files, options: CheckOptions = {}): Promise<string[]> {
  const marks = Object.entries(filesOf(files)).flatMap(([name, text]) =>
    text
      .split('\n')
      .flatMap((line, index) =>
        (/# <- (.+)$/.exec(line)?.[1]?.split(' ') ?? []).map((code) => `${name}:${index + 1} ${code}`),
      ),
  );
  const findings = await check(files, options);
  const described = findings.map(({ file, line, code, message }) => `${file}:${line} ${code} ${message}`).join('\n');
  expect(findings.map(({ file, line, code }) => `${file}:${line} ${code}`).sort(), described).toEqual(marks.sort());
  return findings.map(({ message }) => message);
}
