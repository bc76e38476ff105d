// What the command needs beyond the public library.
export { didYouMean, formatPointer } from '@asynclint/document';
export { SEVERITY_NAMES, isBuiltIn, severityOf } from '@asynclint/engine';
export { plural, printable, shownPath, summaryLines } from '@asynclint/reporter';
export { FORMAT_NAMES, formatNamed } from './format.js';
export { VERSION } from './version.js';
export { writeWhole } from './write-whole.js';
