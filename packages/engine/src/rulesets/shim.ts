/** What runtimes and bundlers look for on any module. */
const PROBES = new Set(['then', 'toJSON', 'inspect', 'nodeType', '$$typeof', 'asymmetricMatch', 'module.exports']);

/** Whether code takes a name out of a module with `const { name } =`, and never uses it. */
function isUnused(name: string, code: string): boolean {
  if (!/^\w+$/.test(name) || code.match(new RegExp(`\\b${name}\\b`, 'g'))?.length !== 1) return false;
  return new RegExp(`[{,]\\s*${name}\\s*(?:,[^{}]*)?\\}\\s*=`).test(code);
}

/**
 * A shim that is also its own default export, and takes what it lacks from the real package if that is installed.
 * Otherwise `lacks` may throw, since an undefined function or format could leave a document unchecked.
 */
export function withFallback(
  shim: object,
  importingCode: string,
  installed: () => object | undefined,
  lacks: (name: string) => undefined,
): object {
  const whole: object = new Proxy(
    { __esModule: true, ...shim },
    {
      get(own, key): unknown {
        if (key in own || typeof key === 'symbol' || PROBES.has(key)) return Reflect.get(own, key);
        if (key === 'default') return whole;
        const real = installed();
        if (real) return Reflect.get(real, key);
        return isUnused(key, importingCode) ? undefined : lacks(key);
      },
    },
  );
  return whole;
}
