import { isObject } from '@asynclint/document';
import { createRulesetFunction, type RuleFunction } from '@asynclint/engine';
import type { ExportLink, Exports, Modules } from '../src/stock/types.js';

/** Some rules have only a fixed message. It describes them in a list of rules too. */
function described(value: unknown): unknown {
  const isRule = isObject(value) && 'given' in value && 'then' in value;
  return isRule ? { ...value, description: value.description ?? value.message } : value;
}

/**
 * All that the modules export, as JSON with an `ExportLink` for each function. With it a ruleset can be loaded, listed
 * and changed without the code.
 */
export function outlineOf(link: (require: (name: string) => object) => Modules): string {
  const links = new Map<unknown, ExportLink>();
  const recording = (module: string): object =>
    new Proxy(
      {},
      {
        get(_, name: string): unknown {
          if (name === 'createRulesetFunction') return createRulesetFunction;
          const token = (): void => undefined;
          links.set(token, { $export: [module, name] });
          return token;
        },
      },
    );
  const modules = Object.entries(link(recording)).map(([path, run]): [string, Exports] => [path, { ...run() }]);
  // A function's own module is the one with the longest path. An index would run all its neighbours too.
  for (const [path, exports] of modules.toSorted(([a], [b]) => a.length - b.length)) {
    for (const [key, value] of Object.entries(exports)) {
      if (typeof value !== 'function') continue;
      const { name, optionsSchema } = value as RuleFunction;
      links.set(value, { $export: [path, key], name, optionsSchema });
    }
  }
  return JSON.stringify(Object.fromEntries(modules), (key, value: unknown) => {
    if (value instanceof RegExp || (typeof value === 'function' && !links.has(value)))
      throw new Error(`"${key}" in @stoplight/spectral-rulesets is neither data nor the export of a module.`);
    return links.get(value) ?? described(value);
  });
}
