import { HIGHEST_FIELD_NUMBER, HIGHEST_INT32 } from './scalars.js';
import type { Constant, Field, Message, Option } from './types.js';

interface HasOptions {
  readonly options: readonly Option[];
}

export const joinName = (scope: string, name: string): string => (scope ? `${scope}.${name}` : name);

/** The full name of what is around a declaration. That of the outermost scope is empty. */
export const scopeOf = (fullName: string): string => fullName.slice(0, Math.max(0, fullName.lastIndexOf('.')));

function find(options: readonly Option[], wanted: readonly string[]): Constant | undefined {
  for (const { path, value } of options) {
    if (!path.every((part, index) => part === wanted[index])) continue;
    if (path.length === wanted.length) return value;
    const inner = value.kind === 'message' ? find(value.entries, wanted.slice(path.length)) : undefined;
    if (inner) return inner;
  }
  return undefined;
}

/** The scalar value of an option, whether it is written `a.b = 1` or `a = { b: 1 }`. */
export function optionOf({ options }: HasOptions, ...path: string[]): string | undefined {
  const value = find(options, path);
  return value && 'text' in value ? value.text : undefined;
}

export const defaultJsonName = (name: string): string =>
  name.replace(/_+(.?)/g, (_, letter: string) => letter.toUpperCase());

export const jsonNameOf = (field: Field): string => optionOf(field, 'json_name') ?? defaultJsonName(field.name);

export const isRequired = (field: Field): boolean =>
  field.label === 'required' || optionOf(field, 'features', 'field_presence') === 'LEGACY_REQUIRED';

/** Whether it is a list or a map. */
export const isRepeated = (field: Field): boolean => field.label === 'repeated' || field.keyType !== undefined;

/** Whether it has the old wire format that holds only extensions, and allows them higher numbers. */
export const isMessageSet = (message: Message): boolean => optionOf(message, 'message_set_wire_format') === 'true';

export const highestNumberIn = (message: Message): number =>
  isMessageSet(message) ? HIGHEST_INT32 - 1 : HIGHEST_FIELD_NUMBER;
