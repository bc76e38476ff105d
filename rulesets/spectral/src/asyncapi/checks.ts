import { printValue } from '@asynclint/document';
import { defineFunction, type Check, type RuleFunction } from '@asynclint/engine';

/** Requires a field that is not empty. `subject` is what should have it. */
export function filledIn(subject: string, field: string, advice: string): Check {
  const name = field.slice(field.lastIndexOf('.') + 1);
  const isFilledIn = defineFunction((value) => {
    if (value) return undefined;
    return [{ message: `${subject} has ${value === undefined ? 'no' : 'an empty'} ${name}. ${advice}` }];
  });
  return { field, function: isFilledIn };
}

/** Rejects text that matches a pattern. `complaint` follows the quoted text. */
export function freeOf(unwanted: RegExp, complaint: string): RuleFunction {
  return defineFunction((text) =>
    typeof text === 'string' && unwanted.test(text) ? [{ message: `${printValue(text)} ${complaint}` }] : undefined,
  );
}
