import type { Key } from '@asynclint/document';

/** A selected value, and the route by which it was reached. The root has no parent. */
export interface Match {
  readonly value: unknown;
  readonly key: Key;
  readonly parent: Match | undefined;
  /** Whether `value` is the key itself, as `~` selects it. */
  readonly isKey?: boolean;
}

/** Gives what a path selects from a match on. `root` is what filters know as `$`. */
export type Select = (start: Match, root: unknown) => Match[];

export function routeOf(match: Match): Key[] {
  const route: Key[] = [];
  for (let at = match; at.parent; at = at.parent) route.push(at.key);
  return route.reverse();
}
