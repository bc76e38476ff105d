import type { TreeBuilder } from '../tree-builder.js';

/** `JSON.parse` builds all the data a second time, and outside the builder's watch on memory. */
const LONGEST = 4_000_000;

/** A bracket; a string, with the colon that makes it a key; or any other scalar. */
const TOKEN = /[\s,]*(?:([[\]{}])|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|([^\s,\]}]+))/y;

function isValid(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Reads strict JSON, and tells whether the text is that. Once `JSON.parse` has vouched for the grammar, only the tokens
 * are left to find, which takes under half the time that jsonc-parser needs.
 */
export function readValidJson(text: string, builder: TreeBuilder): boolean {
  if (text.length > LONGEST || !isValid(text)) return false;
  TOKEN.lastIndex = 0;
  for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
    const bracket = token[1];
    const colon = token[3];
    const end = TOKEN.lastIndex - (colon?.length ?? 0);
    if (bracket === '{' || bracket === '[') builder.open(bracket === '{' ? 'object' : 'array', end - 1);
    else if (bracket) builder.close();
    else {
      const written = (token[2] ?? token[4]) as string;
      const value: unknown = token[2] && !written.includes('\\') ? written.slice(1, -1) : JSON.parse(written);
      if (colon) builder.key(value as string, end - written.length, end);
      else builder.scalar(value, end - written.length, end);
    }
  }
  return true;
}
