import { jsonLines } from '../json-text.js';
import type { Formatter } from '../report.js';

export const json: Formatter = ({ findings }) => jsonLines(findings);
