import { defineFunction, defineRule, entryOf, groupBy, originOf, printValue } from '@asynclint/rules';
import type { Pointer, Problem } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export function repeatedTags(tags: unknown): Problem[] {
  if (!Array.isArray(tags) || tags.length < 2) return [];
  const nameAt = (index: number): unknown => entryOf(tags[index], 'name');
  // The entry of this list is what to remove, and not a shared tag that it refers to.
  const at = (index: number): Pointer => {
    const { holder, key } = originOf(tags[index]) ?? {};
    return holder?.source === originOf(tags)?.source && key === index
      ? { from: tags, path: [index, 'name'] }
      : { from: tags, path: [index], on: 'key' };
  };
  return [...groupBy(tags.keys(), nameAt)].flatMap(([name, [first, ...later]]) =>
    (typeof name === 'string' ? later : []).map((index) => ({
      message: `The tag ${printValue(name)} is already in this list. Remove one.`,
      ...at(index),
      related: [{ message: 'The tag is first listed here.', ...at(first) }],
    })),
  );
}

export default defineRule({
  description: 'A list of tags names each tag once.',
  rationale:
    'A repeated tag is often a copy that was meant to be changed. Tools keep only one of the two descriptions.',
  severity: 'warn',
  given: ['#Info', '#Server', '#Channel', '#Operation', '#OperationTrait', '#Message', '#MessageTrait', '$.tags^'],
  then: { field: 'tags', function: defineFunction(repeatedTags) },
  examples: fromDiff(`
  channels:
    sailings:
      tags:
        - name: timetable
-       - name: timetable
+       - name: harbour`),
});
