import nodePath from 'node:path';
import { fileURLToPath } from 'node:url';
import { isUrl } from '../files/disk.js';
import { percentDecode } from '../pointer.js';

/** Splits a `$ref` at its `#`. */
export function splitReference(ref: string): { address: string; fragment: string } {
  const hash = ref.indexOf('#');
  return hash < 0 ? { address: ref, fragment: '' } : { address: ref.slice(0, hash), fragment: ref.slice(hash + 1) };
}

/**
 * The locations that the part of a `$ref` before its `#` may mean, the likeliest first. People write file names
 * with and without percent-encoding. There are none for a scheme such as `urn:`.
 */
export function locationsOf(address: string, base: string, path: typeof nodePath = nodePath): string[] {
  try {
    if (isUrl(address) || isUrl(base)) return [new URL(address, isUrl(base) ? base : undefined).href].filter(isUrl);
    if (/^file:/i.test(address)) return [fileURLToPath(address)];
  } catch {
    return [];
  }
  // One letter before the colon is a Windows drive. Two leading slashes would reach for a network share.
  if (/^[a-z][a-z\d+.-]+:|^[\\/]{2}|\0/i.test(address)) return [];
  const names = new Set([percentDecode(address), address]);
  return [...names].map((name) => path.resolve(path.dirname(base), name.replaceAll('\\', '/')));
}
