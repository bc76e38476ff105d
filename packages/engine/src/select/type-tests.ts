/** What `@string()` and its kin test for, as a step of a path or inside a filter. */
export const TYPE_TESTS: Record<string, (value: unknown) => boolean> = {
  scalar: (value) => value === null || typeof value !== 'object',
  boolean: (value) => typeof value === 'boolean',
  string: (value) => typeof value === 'string',
  integer: Number.isInteger,
  number: Number.isFinite,
  object: (value) => typeof value === 'object' && value !== null,
  array: Array.isArray,
  null: (value) => value === null,
};
