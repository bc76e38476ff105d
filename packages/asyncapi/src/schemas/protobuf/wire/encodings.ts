import { integerType } from '../scalars.js';
import type { WireField, WireType } from './model.js';

type Type = string | WireType;

/** Whether a reader gets what was written: always, for some values only, or never. */
export type Fit = 'always' | 'sometimes' | 'never';

/** Types of one encoding can be read as each other. "Updating A Message Type" in the language guide lists them. */
function encodingOf(type: Type): string {
  if (typeof type !== 'string') return type.kind === 'enum' ? 'varint' : 'message';
  if (/^(u?int|bool)/.test(type)) return 'varint';
  return type.startsWith('sint') ? 'zigzag' : type.replace('sfixed', 'fixed');
}

function rangeOf(type: Type): [bigint, bigint] | undefined {
  if (type === 'bool') return [0n, 1n];
  if (typeof type !== 'string') {
    const [first, last] = [type.members[0]?.number ?? 0, type.members.at(-1)?.number ?? 0];
    return [BigInt(Math.max(first, -(2 ** 31))), BigInt(Math.min(last, 2 ** 31 - 1))];
  }
  const integer = integerType(type);
  return integer && [integer.lowest, integer.highest];
}

/** Of two types that are not both messages or both enums. */
export function fitOf(sent: Type, wanted: Type): Fit {
  const [written, read] = [encodingOf(sent), encodingOf(wanted)];
  if (written !== read) {
    if (read === 'bytes' && (written === 'string' || written === 'message')) return 'always';
    return written === 'bytes' && (read === 'string' || read === 'message') ? 'sometimes' : 'never';
  }
  const [own, theirs] = [rangeOf(sent), rangeOf(wanted)];
  if (typeof wanted !== 'string') return 'sometimes';
  return own && theirs && (own[0] < theirs[0] || own[1] > theirs[1]) ? 'sometimes' : 'always';
}

/** Of a known type and one from an import that was not found, which is a message or an enum. */
export const fitOfUnknown = (known: Type): Fit =>
  ['varint', 'message', 'bytes'].includes(encodingOf(known)) ? 'sometimes' : 'never';

/** Only numbers, booleans and enums can be packed. */
export function isPackedList({ label, isPacked, type }: WireField): boolean {
  return label === 'repeated' && isPacked && !['string', 'bytes', 'message'].includes(encodingOf(type() ?? 'bytes'));
}
