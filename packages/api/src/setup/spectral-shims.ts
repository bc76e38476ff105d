import { formatPointer, isObject, parsePointer, percentDecode } from '@asynclint/document';
import { createRulesetFunction, dialectOf } from '@asynclint/engine';
import * as coreFunctions from '@asynclint/engine/functions';
import { arazzo, asyncapi, oas } from '@asynclint/ruleset-spectral';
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

/** Spectral's packages, which ruleset code may import without installing them. */
export const SPECTRAL_SHIMS: Readonly<Record<string, object>> = {
  '@stoplight/spectral-core': { createRulesetFunction, DiagnosticSeverity, getDiagnosticSeverity },
  '@stoplight/spectral-functions': coreFunctions,
  '@stoplight/spectral-formats': {
    ...EXPORTED_FORMATS,
    detectDialect: (schema: unknown) => dialectOf(schema) ?? null,
    extractDraftVersion: ($schema: string) => dialectOf({ $schema }) ?? null,
  },
  '@stoplight/spectral-rulesets': { asyncapi, oas, arazzo, default: { asyncapi, oas, arazzo } },
  '@stoplight/spectral-rulesets/dist/asyncapi': { default: asyncapi },
  '@stoplight/spectral-rulesets/dist/oas': { default: oas },
  '@stoplight/spectral-runtime': SPECTRAL_RUNTIME,
  '@stoplight/types': { DiagnosticSeverity },
  '@stoplight/json': {
    isPlainObject: isObject,
    isLocalRef: (ref: string) => ref === '#' || ref.startsWith('#/'),
    decodePointerFragment: unescapeKey,
    decodePointer: unescapeKey,
    pathToPointer: (path: string[]) => `#${formatPointer(path)}`,
    pointerToPath: (pointer: string) => parsePointer(percentDecode(pointer.slice(1))),
  },
};
