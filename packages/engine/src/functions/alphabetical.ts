import { entryOf, follow, isContainer, keysAsWritten, printValue } from '@asynclint/document';
import { defineFunction } from '../definition.js';
import { optionsSchema } from './options.js';

const isOutOfOrder = (a: string | number, b: string | number): boolean =>
  typeof a === 'string' && typeof b === 'string' ? a.localeCompare(b, 'en') > 0 : Number(a) > Number(b);

export const alphabetical = defineFunction<{ keyedBy?: string } | null>(
  (input, options, context) => {
    if (!isContainer(input)) return undefined;
    const keyedBy = options?.keyedBy;
    const keys = Array.isArray(input) ? [...input.keys()] : keysAsWritten(input);
    if (keys.length < 2) return undefined;
    const items = keys.map((key) => {
      if (keyedBy !== undefined) return entryOf(follow(entryOf(input, key)), keyedBy);
      return Array.isArray(input) ? entryOf(input, key) : key;
    });
    if (!items.every((item) => typeof item === 'string' || typeof item === 'number')) {
      const needed = keyedBy === undefined ? 'be a string or a number' : `have a string or a number as "${keyedBy}"`;
      return [{ message: `{{subject}} cannot be sorted: each item must ${needed}.` }];
    }
    const at = items.findIndex(
      (item, index) => index + 1 < items.length && isOutOfOrder(item, items[index + 1] as string),
    );
    if (at < 0) return undefined;
    const message = `${printValue(items[at])} is out of order. Move it after ${printValue(items[at + 1])}.`;
    return [
      keyedBy === undefined
        ? { message, path: [...(context?.path ?? []), keys[at] as string], on: 'key' }
        : { message },
    ];
  },
  optionsSchema({ keyedBy: { type: 'string' } }),
);
