import { didYouMean } from '@asynclint/document';
import { LintError } from '@asynclint/engine';
import { FORMATTERS, type FormatName, type FormatOptions, type Report } from '@asynclint/reporter';

export const FORMAT_NAMES = Object.keys(FORMATTERS) as FormatName[];

export function formatNamed(name: string): FormatName {
  const known = FORMAT_NAMES.find((each) => each === name);
  if (known) return known;
  throw new LintError(
    `Unknown format "${name}".${didYouMean(name, FORMAT_NAMES) || ` Use ${FORMAT_NAMES.join(', ')}.`}`,
  );
}

/** The result of `lint` as a report. */
export function format(result: Report, name: FormatName = 'stylish', options: FormatOptions = {}): string {
  return FORMATTERS[formatNamed(name)](result, options);
}
