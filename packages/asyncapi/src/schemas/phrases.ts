import { isObject, printValue, type Path } from '@asynclint/document';

const MOST_LISTED = 8;

/** `a, b or c`, cut short if there are many. */
export function listOf(phrases: readonly string[], conjunction: 'and' | 'or'): string {
  const listed = phrases.slice(0, MOST_LISTED);
  if (phrases.length > MOST_LISTED) listed.push(`${phrases.length - MOST_LISTED} more`);
  return listed.length < 2 ? listed.join('') : `${listed.slice(0, -1).join(', ')} ${conjunction} ${listed.at(-1)}`;
}

export function quoteAll(values: readonly unknown[]): string[] {
  return values.map((value) => printValue(value, 40));
}

/** A type as a noun: `an integer`, `null`. */
export function nounFor(type: string): string {
  return type === 'null' ? type : `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`;
}

/** A scalar as it is, and a container by its type. */
export function describeValue(value: unknown): string {
  return Array.isArray(value) ? 'an array' : isObject(value) ? 'an object' : printValue(value, 40);
}

/** A path as in code, `payload.items[0].price`, with only the end of a long one. */
export function describePath(start: string, path: Path): string {
  const steps = path
    .slice(-MOST_LISTED)
    .map((key) => (typeof key === 'string' && /^[\w$@-]{1,40}$/.test(key) ? `.${key}` : `[${printValue(key, 40)}]`));
  return `${start}${path.length > MOST_LISTED ? '…' : ''}${steps.join('')}`;
}
