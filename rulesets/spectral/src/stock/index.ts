import { hasEntry, memoize } from '@asynclint/document';
import { link } from './generated/stock-code.js';
import { outline } from './generated/stock-outline.js';
import type { ExportLink, Exports, Modules, Shims } from './types.js';

type AnyFunction = (...args: unknown[]) => unknown;

const modulesOn = memoize<Shims, Modules>((shims) => link((name) => shims[name] as object));

/** A function of the package, whose code is read when it is first called. */
function deferred({ $export: [module, key], name, optionsSchema }: ExportLink, shims: Shims): AnyFunction {
  let real: AnyFunction | undefined;
  const call: AnyFunction = (...args) => (real ??= modulesOn(shims)[module]?.()[key] as AnyFunction)(...args);
  return Object.assign(Object.defineProperty(call, 'name', { value: name }), { optionsSchema });
}

/**
 * What the modules of `@stoplight/spectral-rulesets` export for OpenAPI and Arazzo, by import path, running on these
 * shims. Each call makes new objects, since ruleset code may change them.
 */
export function stockModules(shims: Shims): Record<string, Exports> {
  const functions = new Map<string, AnyFunction>();
  const exportAt = (link: ExportLink): unknown => {
    const [module, key] = link.$export;
    if (module in shims) return (shims[module] as Exports)[key];
    const id = `${module} ${key}`;
    if (!functions.has(id)) functions.set(id, deferred(link, shims));
    return functions.get(id);
  };
  return JSON.parse(outline(), (_, value: unknown) =>
    hasEntry(value, '$export') ? exportAt(value as ExportLink) : value,
  ) as Record<string, Exports>;
}
