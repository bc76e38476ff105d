import type { Span } from './layout.js';
import type { Range } from './lines.js';
import { isBlockScalar, spansAt, valueAt } from './locate.js';
import type { Place } from './source-file.js';
import { plainScalar } from './parse/plain-scalar.js';
import { hasEntry, isContainer } from './values.js';

/** Replaces the text of a range. */
export interface TextEdit {
  range: Range;
  text: string;
}

/** A change to one entry: a new key, a new scalar value, or quotes around the value as it is written. */
export type Change = { rename: string } | { value: string | number | boolean | null } | { quote: true };

/** Text that needs no quotes in a YAML block or flow collection. */
const isPlain = (text: string): boolean =>
  /^[\p{L}\d_$./][\p{L}\d_$./~#%@+ -]*$/u.test(text) && !/ #| $/.test(text) && plainScalar(text) === text;

/** A scalar in the quoting style of the text that it replaces. */
function spell(value: unknown, old: string, isJson: boolean): string {
  if (typeof value !== 'string' || isJson || old.startsWith('"') || /\p{C}/u.test(value)) return JSON.stringify(value);
  return !old.startsWith("'") && isPlain(value) ? value : `'${value.replaceAll("'", "''")}'`;
}

/** The edit that makes a change and touches nothing else, if there is one. */
export function editFor(place: Place, change: Change): TextEdit | undefined {
  const { file, holder, key } = place;
  const spans = spansAt(place);
  if (!holder || !spans) return undefined;
  const span: Span = 'rename' in change ? spans.key : spans.value;
  const old = file.text.slice(span.start, span.end);
  if (span.start < 0 || /[\r\n]/.test(old)) return undefined;
  const isJson = /^\s*[{[]/.test(file.text);
  const range = file.lines.range(span);
  if ('rename' in change) {
    return hasEntry(holder.source, change.rename) ? undefined : { range, text: spell(change.rename, old, isJson) };
  }
  const value = valueAt(place);
  if (isContainer(value) || holder.movedValues?.has(String(key)) || isBlockScalar(file.text, span)) return undefined;
  if ('value' in change) return { range, text: spell(change.value, old, isJson) };
  return typeof value === 'string' ? undefined : { range, text: isJson ? `"${old}"` : `'${old}'` };
}
