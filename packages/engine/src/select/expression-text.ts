const STRING = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
/** A slash starts a regular expression wherever an operand is due. */
const REGEX = String.raw`(?<=(?:^|[(,=:[!|&?+\-*%<>~^])\s*)/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+/[a-z]*`;

/** Replaces a pattern wherever it occurs outside string and regular-expression literals. */
export function replaceInCode(code: string, pattern: string, replace: (found: string) => string): string {
  const literalOrPattern = new RegExp(`(${STRING}|${REGEX})|${pattern}`, 'g');
  return code.replace(literalOrPattern, (found: string, literal?: string) => literal ?? replace(found));
}

/** The index of the bracket that closes the one at `open`, or -1. */
export function closingBracket(text: string, open: number): number {
  const tokens = new RegExp(`${STRING}|${REGEX}|[[\\]()]`, 'g');
  tokens.lastIndex = open;
  for (let depth = 0, token = tokens.exec(text); token; token = tokens.exec(text)) {
    if (token[0] === '[' || token[0] === '(') depth++;
    else if ((token[0] === ']' || token[0] === ')') && --depth === 0) return token.index;
  }
  return -1;
}
