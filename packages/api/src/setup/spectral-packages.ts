import {
  entryOf,
  formatPointer,
  hasEntry,
  isObject,
  isReference,
  parsePointer,
  percentDecode,
} from '@asynclint/document';
import { createRulesetFunction, dialectOf } from '@asynclint/engine';
import * as coreFunctions from '@asynclint/engine/functions';
import { EXPORTED_FORMATS } from './formats.js';
import { SPECTRAL_RUNTIME, unescapeKey } from './spectral-runtime.js';

const SEVERITIES = ['Error', 'Warning', 'Information', 'Hint'];

/** The shape of a TypeScript enum: names to numbers, and back. */
const DiagnosticSeverity = Object.fromEntries(
  SEVERITIES.flatMap((name, value) => [
    [name, value],
    [value, name],
  ]),
);

const getDiagnosticSeverity = (severity: string | number): number =>
  typeof severity === 'number' ? severity : ['error', 'warn', 'info', 'hint'].indexOf(severity);

const pointerToPath = (pointer: string): string[] => parsePointer(percentDecode(pointer.slice(1)));

/** The value at a pointer, read through the local references on the way to it and at its end. */
function resolveInlineRef(document: unknown, pointer: string, trail: readonly string[] = []): unknown {
  const followed = (value: unknown): unknown =>
    isReference(value) && value.$ref.startsWith('#') && !trail.includes(value.$ref)
      ? resolveInlineRef(document, value.$ref, [...trail, value.$ref])
      : value;
  const step = (value: unknown, key: string): unknown => entryOf(hasEntry(value, key) ? value : followed(value), key);
  return followed(pointerToPath(pointer).reduce(step, document));
}

/** Our versions of the packages that code for Spectral builds on. */
export const SPECTRAL_PACKAGES: Readonly<Record<string, object>> = {
  '@stoplight/spectral-core': { createRulesetFunction, DiagnosticSeverity, getDiagnosticSeverity },
  '@stoplight/spectral-functions': coreFunctions,
  '@stoplight/spectral-formats': {
    ...EXPORTED_FORMATS,
    detectDialect: (schema: unknown) => dialectOf(schema) ?? null,
    extractDraftVersion: ($schema: string) => dialectOf({ $schema }) ?? null,
  },
  '@stoplight/spectral-runtime': SPECTRAL_RUNTIME,
  '@stoplight/types': { DiagnosticSeverity },
  '@stoplight/json': {
    isPlainObject: isObject,
    isLocalRef: (ref: string) => ref === '#' || ref.startsWith('#/'),
    decodePointerFragment: unescapeKey,
    decodePointer: unescapeKey,
    pathToPointer: (path: string[]) => `#${formatPointer(path)}`,
    pointerToPath,
    resolveInlineRef,
  },
};
