const STRING = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
/** A slash starts a regular expression wherever an operand is due. */
const REGEX = String.raw`(?<=(?:^|[(,=:[!|&?+\-*%<>~^])\s*)/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+/[a-z]*`;

/** Replaces a pattern wherever it occurs outside string and regular-expression literals. */
export function replaceInCode(code: string, pattern: string, replace: (found: string) => string): string {
  const literalOrPattern = new RegExp(`(${STRING}|${REGEX})|${pattern}`, 'g');
  return code.replace(literalOrPattern, (found: string, literal?: string) => literal ?? replace(found));
}

/** The brackets and commas from an index on, outside literals, each with the depth of nesting after it. */
function* punctuation(text: string, start: number): Generator<{ sign: string; index: number; depth: number }> {
  const tokens = new RegExp(`${STRING}|${REGEX}|([[\\](),])`, 'g');
  tokens.lastIndex = start;
  let depth = 0;
  for (const { 1: sign, index } of text.matchAll(tokens)) {
    if (sign) yield { sign, index, depth: (depth += sign === ',' ? 0 : '[('.includes(sign) ? 1 : -1) };
  }
}

/** The index of the bracket that closes the one at `open`, or -1. */
export function closingBracket(text: string, open: number): number {
  for (const { index, depth } of punctuation(text, open)) if (depth === 0) return index;
  return -1;
}

/** The members of a union, such as `'a,b', ?match(@.c, 'd')`. */
export function splitAtCommas(text: string): string[] {
  const commas = [...punctuation(text, 0)].filter(({ sign, depth }) => sign === ',' && depth === 0);
  const cuts = [-1, ...commas.map(({ index }) => index)];
  return cuts.map((cut, at) => text.slice(cut + 1, cuts[at + 1]).trim()).filter(Boolean);
}

/** Replaces each path from `@` that has a filter of its own, such as `@.tags[?(@.name == 'a')]`. */
export function replaceNestedFilters(code: string, replace: (path: string) => string): string {
  let [result, done] = ['', 0];
  for (const { 1: start, index } of code.matchAll(new RegExp(`${STRING}|${REGEX}|(@)(?=[.[])`, 'g'))) {
    if (!start || index < done) continue;
    let [end, hasFilter] = [index + 1, false];
    for (let step; (step = /^(?:\.*\[\s*\??|\.+(?:\*|[\w$-]+\b(?!\s*\()))/.exec(code.slice(end))?.[0]);) {
      const open = step.indexOf('[');
      hasFilter ||= step.endsWith('?');
      end = open < 0 ? end + step.length : closingBracket(code, end + open) + 1 || code.length;
    }
    if (!hasFilter) continue;
    result += code.slice(done, index) + replace(code.slice(index, end));
    done = end;
  }
  return result + code.slice(done);
}
