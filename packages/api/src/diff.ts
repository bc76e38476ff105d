import { shownPath } from '@asynclint/reporter';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { LintResult } from './options.js';

/** The fixes of a run as a unified diff, which `git apply` takes. */
export function diffOf(result: LintResult): string {
  const patches = result.fixed.map(({ source, before, after }) => {
    const name = shownPath(result, source);
    return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    });
  });
  // A diff quotes the document, which may hold terminal escapes and workflow commands.
  return patches
    .join('')
    .replace(/[^\P{Cc}\t\r\n]|[\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
    .replace(/(?<=^[^\S\r\n]*:)(?=:)|(?<=#)(?=#\w*\[)/gm, '\ufffd');
}
