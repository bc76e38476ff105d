/** `braces` is the `{name}` of 3.x addresses and of hosts. The channel names of 2.x are RFC 6570 templates. */
export type TemplateSyntax = 'braces' | 'rfc6570';

/** `unclosed` is a `{` without its `}`, `unopened` is the reverse, and `empty` is an expression without a name. */
export type TemplateFault = 'unclosed' | 'unopened' | 'empty';

export interface Template {
  /** The text around the expressions: always one item more than `expressions`. */
  readonly literals: readonly string[];
  /** The text between each pair of braces, in order. */
  readonly expressions: readonly string[];
  /** The names that the expressions use, each once. */
  readonly names: readonly string[];
  /** The first thing that is wrong with the braces. An unmatched brace counts as literal text. */
  readonly fault: TemplateFault | undefined;
}

const NONE: readonly string[] = [];

/** An RFC 6570 expression has an optional operator, then names with an optional `*` or `:length` each. */
function variablesOf(expression: string): string[] {
  const list = expression.replace(/^[+#./;?&]/, '');
  return list.split(',').map((variable) => variable.replace(/(?:\*|:\d{1,4})$/, ''));
}

function unmatchedBraceIn(literals: readonly string[]): TemplateFault | undefined {
  const brace = /[{}]/.exec(literals.join(''))?.[0];
  return brace === undefined ? undefined : brace === '{' ? 'unclosed' : 'unopened';
}

/** Splits a channel address, host, pathname or URL at its expressions. */
export function parseTemplate(text: string, syntax: TemplateSyntax = 'braces'): Template {
  if (!/[{}]/.test(text)) return { literals: [text], expressions: NONE, names: NONE, fault: undefined };
  const literals: string[] = [];
  const expressions: string[] = [];
  let start = 0;
  for (let close = text.indexOf('}'), from = 0; close >= 0; from = close + 1, close = text.indexOf('}', from)) {
    let open = close;
    while (open >= from && text[open] !== '{') open--;
    if (open < from) continue;
    literals.push(text.slice(start, open));
    expressions.push(text.slice(open + 1, close));
    start = close + 1;
  }
  literals.push(text.slice(start));
  const names = new Set(syntax === 'rfc6570' ? expressions.flatMap(variablesOf) : expressions);
  const hasEmpty = names.delete('');
  return {
    literals,
    expressions,
    names: [...names],
    fault: unmatchedBraceIn(literals) ?? (hasEmpty ? 'empty' : undefined),
  };
}
