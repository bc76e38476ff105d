import { hasEntry, memoize } from '@asynclint/document';
import type { RuleFunction } from '@asynclint/engine';
import { documentSchema, trustOptions, trustedSchema } from '@asynclint/engine/stock';
import { withSizeLimit } from './example-size.js';
import { link } from './generated/stock-code.js';
import { outline } from './generated/stock-outline.js';
import type { ExportLink, Exports, Modules, Shims } from './types.js';

const FUNCTIONS = '@stoplight/spectral-functions';

type AnyFunction = (...args: unknown[]) => unknown;

const modulesOn = memoize<Shims, Modules>((shims) => {
  // The package's functions call `schema` with the schemas of the document.
  const own: Shims = { ...shims, [FUNCTIONS]: { ...shims[FUNCTIONS], schema: documentSchema } };
  return link((name) => own[name] as object);
});

/** A function of the package, whose code is read when it is first called. */
function deferred({ $export: [module, key], name, optionsSchema }: ExportLink, shims: Shims): AnyFunction {
  let real: AnyFunction | undefined;
  const call: AnyFunction = (...args) => (real ??= modulesOn(shims)[module]?.()[key] as AnyFunction)(...args);
  const limited = name === 'oasExample' ? (withSizeLimit(call as RuleFunction<unknown>) as AnyFunction) : call;
  return Object.assign(Object.defineProperty(limited, 'name', { value: name }), { optionsSchema });
}

/**
 * What the modules of `@stoplight/spectral-rulesets` export for OpenAPI and Arazzo, by import path, running on these
 * shims. Each call makes new objects, since ruleset code may change them.
 */
export function stockModules(shims: Shims): Record<string, Exports> {
  const functions = new Map<string, AnyFunction>();
  const exportAt = (link: ExportLink): unknown => {
    const [module, key] = link.$export;
    if (module === FUNCTIONS && key === 'schema') return trustedSchema;
    if (module in shims) return (shims[module] as Exports)[key];
    const id = `${module} ${key}`;
    if (!functions.has(id)) functions.set(id, deferred(link, shims));
    return functions.get(id);
  };
  return JSON.parse(outline(), (key, value: unknown) => {
    if (key === 'functionOptions') trustOptions(value);
    return hasEntry(value, '$export') ? exportAt(value as ExportLink) : value;
  }) as Record<string, Exports>;
}
