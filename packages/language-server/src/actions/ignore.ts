import type { EditorFinding } from '@asynclint/api/live';
import { editsFor, entryOf, findTarget, isObject, syntaxOf, targetAt } from '@asynclint/document';
import type { Document, SourceFile, Step, TextEdit } from '@asynclint/document';
import { declarationOf, settingOf } from '../reading/objects.js';
import { rangeAt } from '../navigation/navigator.js';

const FIELD = 'x-lint-ignore';
const REASON = 'TODO: give the reason';

/** A comment above the line, unless that would stand inside a text of several lines. */
function asComment(file: SourceFile, line: number, rule: string): TextEdit[] | undefined {
  const { start, end } = file.lines.span(line);
  const indentation = /^ */.exec(file.text.slice(start, end))?.[0] ?? '';
  const first = targetAt(file, { line, character: indentation.length });
  const isInText = first && !first.onKey && (rangeAt(first).start.line !== line || typeof first.place.key === 'string');
  if (isInText || syntaxOf(file.location) === 'json' || /^\s*\{/.test(file.text)) return undefined;
  const at = { line, character: 0 };
  const lineBreak = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n';
  return [{ range: { start: at, end: at }, text: `${indentation}# asynclint-disable-next-line ${rule}${lineBreak}` }];
}

/** An entry in the `x-lint-ignore` of the nearest object that may have extensions. */
function asField(
  file: SourceFile,
  { path, code }: EditorFinding,
  rule: string,
  document: Document,
): TextEdit[] | undefined {
  const place = findTarget(file.data, path, true)?.place ?? file.root;
  const own = declarationOf(path.reduce(entryOf, file.data), document);
  const { value } = own ?? settingOf(place, document)?.owner ?? {};
  const isMap = isObject(value?.[FIELD]);
  const target = findTarget(value, isMap ? [FIELD, code] : [FIELD]);
  if (!target) return undefined;
  const written = value?.[FIELD];
  const change: Step['change'] = isMap
    ? { value: REASON }
    : typeof written === 'string'
      ? { value: [written, rule] }
      : { append: rule };
  return editsFor([{ place: target.place, missing: target.missing, change }], file);
}

/** The edit that silences one finding, where its rule allows that. */
export function ignoreEdits(finding: EditorFinding, file: SourceFile, document: Document): TextEdit[] | undefined {
  const { code, rule, range, referencedFrom } = finding;
  if (!rule || rule.ignores === 'forbid' || referencedFrom) return undefined;
  const text = rule.ignores === 'require-reason' ? `${code} -- ${REASON}` : code;
  return asComment(file, range.start.line, text) ?? asField(file, finding, text, document);
}
