import { memoize, printValue } from '@asynclint/document';
import { defineFunction, type Problem } from '../definition.js';
import { optionsSchema } from './options.js';

export interface PatternOptions {
  match?: string | RegExp;
  notMatch?: string | RegExp;
}

/** A pattern is bare, or between slashes with flags after them. */
function regExpOf(pattern: string | RegExp | undefined): RegExp | undefined {
  if (pattern === undefined) return undefined;
  const [, source = String(pattern), flags = ''] = /^\/(.+)\/([a-z]*)$/s.exec(String(pattern)) ?? [];
  return new RegExp(source, flags.replace('g', ''));
}

const patternsOf = memoize(({ match, notMatch }: PatternOptions) => ({
  wanted: regExpOf(match),
  unwanted: regExpOf(notMatch),
}));

const text = { type: ['string', 'object'] };

export const pattern = defineFunction<PatternOptions>(
  (input, options) => {
    if (typeof input !== 'string') return undefined;
    const { wanted, unwanted } = patternsOf(options);
    const problems: Problem[] = [];
    if (wanted && input.search(wanted) < 0)
      problems.push({ message: `${printValue(input)} must match ${String(wanted)}.` });
    if (unwanted && input.search(unwanted) >= 0)
      problems.push({ message: `${printValue(input)} must not match ${String(unwanted)}.` });
    return problems.length > 0 ? problems : undefined;
  },
  { ...optionsSchema({ match: text, notMatch: text }), minProperties: 1 },
);

pattern.validator = (options) => void patternsOf(options as PatternOptions);
