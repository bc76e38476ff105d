import { modelOf } from '@asynclint/asyncapi';
import { entryOf, printValue } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';

function repeatsIn(tags: unknown[], isReference: (index: number) => boolean): Problem[] {
  const firsts = new Map<string, number>();
  return tags.flatMap((tag, index): Problem[] => {
    const name = entryOf(tag, 'name');
    if (typeof name !== 'string') return [];
    const first = firsts.get(name);
    if (first === undefined) {
      firsts.set(name, index);
      return [];
    }
    // The entry of this list is what to remove, and not a shared tag that it refers to.
    const at = (item: number): Omit<Problem, 'message'> =>
      isReference(item) ? { from: tags, path: [item], on: 'key' } : { from: tags, path: [item, 'name'] };
    const related = [{ message: 'The tag is first listed here.', ...at(first) }];
    return [{ message: `The tag ${printValue(name)} is already in this list. Remove one.`, ...at(index), related }];
  });
}

const tagsAreUnique = defineFunction((root) => {
  const lists = new Map<unknown[], Set<unknown>>();
  for (const { parent, key, isIndirect } of modelOf(root).sites('Tag')) {
    const tags = parent?.value;
    if (!Array.isArray(tags) || tags.length < 2) continue;
    const indirect = lists.get(tags) ?? new Set();
    lists.set(tags, isIndirect ? indirect.add(key) : indirect);
  }
  return [...lists].flatMap(([tags, indirect]) => repeatsIn(tags, (index) => indirect.has(index)));
});

export default defineRule({
  description: 'A list of tags names each tag once.',
  rationale:
    'A repeated tag is often a copy that was meant to be changed. Tools keep only one of the two descriptions.',
  severity: 'warn',
  given: '$',
  then: { function: tagsAreUnique },
  examples: {
    bad: `
channels:
  sailings:
    tags:
      - name: timetable
      - name: timetable`,
    good: `
channels:
  sailings:
    tags:
      - name: timetable
      - name: harbour`,
  },
});
