import { CST, Lexer, Parser } from 'yaml';
import type { Fault } from '../source-file.js';
import { closingQuote, underIndentedText, type OpenBlocks } from './quoted-text.js';

export interface Tokens {
  readonly tokens: CST.Token[];
  readonly warnings: Fault[];
  /** The offset of the first quote that is not closed. */
  unclosed: number | undefined;
}

/** What the lexer emits to steer the parser. They stand for no text. */
const SIGNALS: readonly string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

function openBlocks({ stack }: Parser): OpenBlocks {
  return {
    mappings: stack.flatMap((token) => (token.type === 'block-map' ? token.indent : [])),
    lists: stack.flatMap((token) => (token.type === 'block-seq' ? token.indent : [])),
  };
}

/** A new lexer, which a made-up line has brought to the parser's indentation and depth of brackets. */
function lexerAt(parser: Parser): Lexer {
  const { mappings, lists } = openBlocks(parser);
  const depth = parser.stack.filter((token) => token.type === 'flow-collection' && token.end.length === 0).length;
  const lexer = new Lexer();
  Array.from(lexer.lex(`${' '.repeat(Math.max(0, ...mappings, ...lists))}- ${'['.repeat(depth)}""\n`, true));
  return lexer;
}

/**
 * The syntax tree of the `yaml` package. Its lexer cuts quoted text off at a line that is indented too little, so the
 * parser is handed such text whole, and lexing starts again behind it.
 */
export function readTokens(text: string): Tokens {
  const parser = new Parser();
  const result: Tokens = { tokens: [], warnings: [], unclosed: undefined };
  let lexemes = new Lexer().lex(text);
  let at = 0;
  let isUnquoted = false;
  for (let next = lexemes.next(); !next.done; next = lexemes.next()) {
    let lexeme = next.value;
    const end = !isUnquoted && /^["']/.test(lexeme) ? closingQuote(text, at) : undefined;
    const isCutOff = end !== undefined && end >= at + lexeme.length && result.unclosed === undefined;
    const warning = isCutOff ? underIndentedText(text, at, end, openBlocks(parser)) : undefined;
    if (isCutOff && warning) {
      result.warnings.push(warning);
      lexeme = text.slice(at, end + 1);
    } else if (isCutOff || end === -1) result.unclosed ??= at;
    result.tokens.push(...parser.next(lexeme));
    if (isUnquoted || !SIGNALS.includes(lexeme)) at += lexeme.length;
    isUnquoted = !isUnquoted && lexeme === CST.SCALAR;
    if (warning) lexemes = lexerAt(parser).lex(text.slice(at));
  }
  result.tokens.push(...parser.end());
  return result;
}
