import { formatPointer, parsePointer, printValue, type Path } from '@asynclint/document';

export const unescapeKey = (key: string): string => parsePointer(`/${key}`).join('/');

function dotted(path: Path): string {
  const steps = path.map((key) => {
    if (/^$|\s/.test(String(key))) return `['${key}']`;
    return Number.isNaN(Number(key)) ? `.${key}` : `[${key}]`;
  });
  return steps.join('').replace(/^\./, '');
}

function printPath(path: Path, style: string): string {
  const keys = path.map((key) => unescapeKey(String(key)));
  if (style === 'dot') return dotted(keys);
  return style === 'pointer' ? ['#', ...keys].join('/') : `#${formatPointer(keys)}`;
}

/** What custom functions take from `@stoplight/spectral-runtime`. */
export const SPECTRAL_RUNTIME = {
  printValue: (value: unknown): string => printValue(value),
  printPath,
  PrintStyle: { Dot: 'dot', Pointer: 'pointer', EscapedPointer: 'escapedPointer' },
  decodeSegmentFragment: (key: unknown): unknown => (typeof key === 'string' ? unescapeKey(key) : key),
  fetch: (...args: Parameters<typeof fetch>): Promise<Response> => fetch(...args),
};
