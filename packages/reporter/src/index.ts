import { json } from './formats/json.js';
import { sarif } from './formats/sarif/log.js';
import { stylish } from './formats/stylish.js';
import type { Formatter } from './report.js';

export type { FormatOptions, Report } from './report.js';
export { summaryLines } from './summary.js';
export { plural, printable, shownPath } from './text.js';

export const FORMATTERS = { stylish, json, sarif } satisfies Record<string, Formatter>;

export type FormatName = keyof typeof FORMATTERS;
