import { entryOf, isContainer, memoize, type JsonObject } from '@asynclint/document';
import { listValues as listSome } from '../../phrases.js';

/** Values by their key. */
export type Values = ReadonlyMap<string, unknown>;

const MOST_NODES = 2000;
const MOST_LISTED = 5;

/** Text that equal values share. References can make a vast tree of a small value, so only its start counts. */
export function keyOf(value: unknown): string {
  let nodes = 0;
  const print = (item: unknown): string => {
    if (!isContainer(item)) return typeof item === 'string' ? JSON.stringify(item) : String(item);
    if (++nodes > MOST_NODES) return '…';
    if (Array.isArray(item)) return `[${item.map(print).join()}]`;
    const keys = Object.keys(item).sort();
    return `{${keys.map((key) => `${JSON.stringify(key)}:${print(entryOf(item, key))}`).join()}}`;
  };
  return print(value);
}

export const valuesFrom = (values: readonly unknown[]): Values => new Map(values.map((value) => [keyOf(value), value]));

export function intersect(a: Values | undefined, b: Values | undefined): Values | undefined {
  if (!a || !b) return a ?? b;
  const [few, many] = a.size < b.size ? [a, b] : [b, a];
  return new Map([...few].filter(([key]) => many.has(key)));
}

const enumerationOf = memoize(valuesFrom);

/** The values that a schema's own `enum` and `const` allow, or undefined if it has neither. */
export function valuesIn(schema: JsonObject): Values | undefined {
  const constant = schema.const === undefined ? undefined : valuesFrom([schema.const]);
  if (!Array.isArray(schema.enum)) return constant;
  return intersect(enumerationOf(schema.enum), constant);
}

export function listValues(values: Iterable<unknown>, conjunction: 'and' | 'or' = 'or'): string {
  return listSome(values, conjunction, MOST_LISTED);
}
