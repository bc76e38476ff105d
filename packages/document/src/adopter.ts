/**
 * A base constructor that returns its argument makes the subclass put its private field on that object. The object
 * stays plain to `Object.keys`, `JSON.stringify` and deep equality, and a look-up is far cheaper than a WeakMap's.
 */
export const Adopter = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;
