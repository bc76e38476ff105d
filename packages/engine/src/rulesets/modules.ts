import { decode, isUrl, readDisk } from '@asynclint/document';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { transform } from 'sucrase';
import { messageOf } from '../user-error.js';
import { importsOf } from './module-imports.js';
import { resolvePackage } from './packages.js';
import { shownLocation, type Host } from './source.js';

type Module = { exports: unknown };
type ModuleBody = (module: Module, exports: unknown, require: unknown, ...names: unknown[]) => unknown;

const PARAMETERS = ['module', 'exports', 'require', '__filename', '__dirname', '__importMeta'];

/** Rulesets from the web import their dependencies from a CDN, by package name and version. */
const CDN =
  /^https:\/\/(?:esm\.sh|cdn\.skypack\.dev|unpkg\.com|cdn\.jsdelivr\.net\/npm)\/((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?\/?$/;

function asCommonJs(code: string, location: string): string {
  const transforms = /\.[cm]?ts$/.test(location) ? (['imports', 'typescript'] as const) : (['imports'] as const);
  const { code: result } = transform(code, { transforms: [...transforms], disableESTransforms: true });
  // An ES module may make a `require` of its own, which must not hide the one that its converted imports call.
  const withoutOwnRequire = result.replace(/\b(?:const|let|var) require =/, 'const __ownRequire =');
  return withoutOwnRequire.replace(/^#!.*/, '').replaceAll('import.meta', '__importMeta');
}

/**
 * Runs the code of rulesets and functions. Node's own loaders would hold a `.js` file to the module type of its
 * package, and would not find the modules that asynclint has shims for. So all is run as CommonJS, converted if need be.
 */
export class ModuleLoader {
  readonly #modules = new Map<string, Module>();
  readonly #downloads = new Map<string, string>();
  readonly #locations = new Map<unknown, string>();

  constructor(
    private readonly host: Host,
    private readonly shims: Readonly<Record<string, object>>,
  ) {}

  get files(): Iterable<string> {
    return this.#modules.keys();
  }

  /** The file whose default export this is. */
  locationOf(exported: unknown): string | undefined {
    return this.#locations.get(exported);
  }

  async defaultExport(location: string): Promise<unknown> {
    if (!this.#modules.has(location)) {
      await this.#download(location);
      await this.#run(location, true);
    }
    return defaultOf(this.#modules.get(location)?.exports);
  }

  /** `require` cannot wait, so the URLs that a module imports are fetched before it runs. */
  async #download(location: string): Promise<void> {
    if (this.#downloads.has(location)) return;
    const { text } = decode(await this.host.read(location));
    this.#downloads.set(location, text);
    for (const name of await importsOf(text)) {
      const url = this.#shim(name) ? undefined : urlOf(name, location);
      if (url !== undefined) await this.#download(url);
    }
  }

  #shim(name: string): object | undefined {
    const wanted = (CDN.exec(name)?.[1] ?? name).replace(/(?:(?:\/dist)?\/index)?(?:\.m?js)?$/, '');
    return Object.hasOwn(this.shims, wanted) ? this.shims[wanted] : undefined;
  }

  #require(name: string, importer: string): unknown {
    const folder = isUrl(importer) ? this.host.cwd : dirname(importer);
    const native = createRequire(resolve(folder, 'ruleset.js'));
    const shim = this.#shim(name);
    if (shim) return withFallback(shim, () => (resolvePackage(name, folder) ? native(name) : undefined));
    if (isBuiltin(name)) return native(name);
    const location =
      urlOf(name, importer) ??
      resolvePackage(name, folder) ??
      resolvePackage(`${name.replace(/\.js$/, '')}.ts`, folder);
    if (location === undefined) {
      const remedy = name.startsWith('.')
        ? 'which does not exist'
        : 'which is not installed. Install it beside the ruleset';
      throw new Error(`${shownLocation(importer, this.host.cwd)} imports "${name}", ${remedy}.`);
    }
    if (location.endsWith('.node')) return native(location);
    if (!this.#modules.has(location)) this.#run(location, false);
    return this.#modules.get(location)?.exports;
  }

  /** Only a module that asynclint itself asks for may use `await` at its top level. */
  #run(location: string, mayWait: boolean): unknown {
    const code = this.#downloads.get(location) ?? decode(readDisk(location)).text;
    const module: Module = { exports: location.endsWith('.json') ? JSON.parse(code) : {} };
    this.#modules.set(location, module);
    if (location.endsWith('.json')) return undefined;
    const url = isUrl(location) ? location : pathToFileURL(location).href;
    const native = isUrl(location) ? {} : { resolve: createRequire(location).resolve };
    const require = Object.assign((name: string) => this.#require(name, location), native);
    const meta = { url, filename: location, dirname: dirname(location) };
    try {
      const body = compile(code, location, mayWait);
      const running = body.call(module.exports, module, module.exports, require, location, dirname(location), meta);
      this.#locations.set(defaultOf(module.exports), location);
      return running;
    } catch (error) {
      this.#modules.delete(location);
      throw error;
    }
  }
}

/** A shim that is also its own default export, and takes what it lacks from the real package, if that is installed. */
function withFallback(shim: object, installed: () => unknown): object {
  const whole: object = new Proxy(
    { __esModule: true, ...shim },
    {
      get(own, key): unknown {
        if (key in own || typeof key === 'symbol' || key === 'then') return Reflect.get(own, key);
        return key === 'default' ? whole : Reflect.get(installed() ?? {}, key);
      },
    },
  );
  return whole;
}

function compile(code: string, filename: string, mayWait: boolean): ModuleBody {
  const build = (body: string): ModuleBody => compileFunction(body, PARAMETERS, { filename }) as ModuleBody;
  try {
    if (!/\.[cm]?ts$/.test(filename) && !/\bimport\s*\(/.test(code)) return build(code.replace(/^#!.*/, ''));
  } catch {
    // It is not CommonJS, so it is tried as an ES module, whose syntax errors say more.
  }
  try {
    return build(`return (${mayWait ? 'async ' : ''}() => {${asCommonJs(code, filename)}\n})();`);
  } catch (error) {
    const line = /\((\d+):\d+\)$/.exec(messageOf(error));
    throw new Error(
      `syntax error${line ? ` on line ${line[1]}` : ''}: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}.`,
      { cause: error },
    );
  }
}

function urlOf(name: string, importer: string): string | undefined {
  if (isUrl(name)) return name;
  if (!isUrl(importer) || !/^\.{0,2}\//.test(name)) return undefined;
  return new URL(/\.[cm]?js(on)?$/.test(name) ? name : `${name}.js`, importer).href;
}

/** Interop layers wrap a default export more than once, and many packages are their own default. */
function defaultOf(exports: unknown): unknown {
  const seen = new Set<unknown>();
  let value = exports;
  while (typeof value === 'object' && value !== null && 'default' in value && !seen.has(value)) {
    seen.add(value);
    value = value.default;
  }
  return value;
}
