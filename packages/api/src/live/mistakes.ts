import { isUrl } from '@asynclint/document';
import type { Finding, Severity } from '@asynclint/engine';
import { resolve } from 'node:path';

/** A finding about the set-up, or about why a document was not checked. It marks the rest of its line. */
export function settingFinding(source: string, message: string, severity: Severity, line = 0, character = 0): Finding {
  const range = { start: { line, character }, end: { line: line + 1, character: 0 } };
  return { code: 'configuration', message, severity, source, path: [], range, documents: [] };
}

/** A mistake in a ruleset starts with `file:line:column: `, as a compiler's does. Any other goes at the top of `file`. */
export function placedMistake(text: string, severity: Severity, cwd: string, file: string): Finding {
  const [, name, line, column, message = ''] = /^(.+?):(\d+):(\d+): (.*)$/s.exec(text) ?? [];
  if (name === undefined || isUrl(name)) return settingFinding(file, text, severity);
  return settingFinding(resolve(cwd, name), message, severity, Number(line) - 1, Number(column) - 1);
}
