import { parsePointer } from '@asynclint/rules';

/** Where in a message a value is found, as in `$message.header#/traceId`. */
export interface RuntimeExpression {
  readonly source: 'header' | 'payload';
  /** The unescaped segments of the JSON Pointer. None means the whole source. */
  readonly pointer: readonly string[];
}

const SOURCE = /^\$message\.(header|payload)(?:#(?=\/|$)|$)/;

/** Reads the grammar of the section "Runtime Expression". Anything else gives undefined. */
export function parseRuntimeExpression(text: unknown): RuntimeExpression | undefined {
  const match = typeof text === 'string' ? SOURCE.exec(text) : null;
  if (!match) return undefined;
  const pointer = match.input.slice(match[0].length);
  // In a JSON Pointer, a tilde only starts the escapes ~0 and ~1 (RFC 6901, section 3).
  if (/~(?![01])/.test(pointer)) return undefined;
  return { source: match[1] as RuntimeExpression['source'], pointer: parsePointer(pointer) };
}
