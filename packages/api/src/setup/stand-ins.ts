import { formatPointer, isObject, parsePointer, percentDecode } from '@asynclint/document';
import { CORE_FUNCTIONS, createRulesetFunction, dialectOf } from '@asynclint/engine/functions';
import { arazzo, asyncapi, oas } from '@asynclint/ruleset-spectral';
import * as library from '../index.js';
import * as toolkit from '../rules.js';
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

const esModule = (exports: object): object => ({ __esModule: true, ...exports });

/** Modules that ruleset code may import without installing them. `asynclint` is always the copy that is running. */
export const STAND_INS: Readonly<Record<string, object>> = {
  asynclint: esModule(library),
  'asynclint/rules': esModule(toolkit),
  '@stoplight/spectral-core': esModule({ createRulesetFunction, DiagnosticSeverity, getDiagnosticSeverity }),
  '@stoplight/spectral-functions': esModule(CORE_FUNCTIONS),
  '@stoplight/spectral-formats': esModule({
    ...EXPORTED_FORMATS,
    detectDialect: (schema: unknown) => dialectOf(schema) ?? null,
    extractDraftVersion: ($schema: string) => dialectOf({ $schema }) ?? null,
  }),
  '@stoplight/spectral-rulesets': esModule({ asyncapi, oas, arazzo, default: { asyncapi, oas, arazzo } }),
  '@stoplight/spectral-rulesets/dist/asyncapi': esModule({ default: asyncapi }),
  '@stoplight/spectral-rulesets/dist/oas': esModule({ default: oas }),
  '@stoplight/spectral-runtime': esModule(SPECTRAL_RUNTIME),
  '@stoplight/types': esModule({ DiagnosticSeverity }),
  '@stoplight/json': esModule({
    isPlainObject: isObject,
    isLocalRef: (ref: string) => ref === '#' || ref.startsWith('#/'),
    decodePointerFragment: unescapeKey,
    decodePointer: unescapeKey,
    pathToPointer: (path: string[]) => `#${formatPointer(path)}`,
    pointerToPath: (pointer: string) => parsePointer(percentDecode(pointer.slice(1))),
  }),
};
