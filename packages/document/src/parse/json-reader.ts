import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Fault } from '../source-file.js';
import { SyntaxFault, type TreeBuilder } from './tree-builder.js';

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidCommentToken: 'JSON has no comments. Remove this one, or write the file in YAML.',
  InvalidSymbol: 'Invalid JSON: this is not a value. Strings and keys need double quotes.',
  PropertyNameExpected: 'Invalid JSON: a key in double quotes is expected here.',
  ValueExpected: 'Invalid JSON: a value is expected here.',
  ColonExpected: 'Invalid JSON: a colon is missing before this.',
  CommaExpected: 'Invalid JSON: a comma is missing before this.',
  CloseBraceExpected: 'Invalid JSON: a closing "}" is missing.',
  CloseBracketExpected: 'Invalid JSON: a closing "]" is missing.',
  EndOfFileExpected: 'Invalid JSON: there is text after the end of the document. Remove it.',
  UnexpectedEndOfString: 'Invalid JSON: this string has no closing quote on its line.',
  InvalidEscapeCharacter: 'Invalid JSON: this string has an unknown escape. Write a backslash as \\\\.',
  InvalidUnicode: 'Invalid JSON: \\u takes four hexadecimal digits.',
  InvalidCharacter: 'Invalid JSON: this string holds a control character. Escape it, as in \\t.',
};

/** `lenient` allows comments and trailing commas, and reads on past a missing comma, for which it returns a fault. */
export function readJson(text: string, builder: TreeBuilder, lenient: boolean): Fault[] {
  const slips: Fault[] = [];
  let lastComma = -1;
  visit(
    text,
    {
      onObjectBegin: (start) => builder.open('object', start),
      onArrayBegin: (start) => builder.open('array', start),
      onObjectEnd: () => builder.close(),
      onArrayEnd: () => builder.close(),
      onObjectProperty: (name, start, length) => builder.key(name, start, start + length),
      onLiteralValue: (value: unknown, start, length) => builder.scalar(value, start, start + length),
      onSeparator: (separator, start) => {
        if (separator === ',') lastComma = start;
      },
      onError: (code, start, length) => {
        if (lastComma >= 0 && /^,\s*[}\]]$/.test(text.slice(lastComma, start + 1))) {
          throw new SyntaxFault('JSON allows no trailing comma. Remove it.', { start: lastComma, end: lastComma + 1 });
        }
        const cause = CAUSES[printParseErrorCode(code)] ?? 'Invalid JSON: this is not a number that JSON allows.';
        const span = { start, end: start + length };
        if (!lenient || printParseErrorCode(code) !== 'CommaExpected') throw new SyntaxFault(cause, span);
        slips.push({ kind: 'warning', message: cause, span });
      },
    },
    { disallowComments: !lenient, allowTrailingComma: lenient, allowEmptyContent: true },
  );
  return slips;
}
