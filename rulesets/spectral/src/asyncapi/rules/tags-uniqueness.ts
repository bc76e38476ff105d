import { modelOf, type Kind } from '@asynclint/asyncapi';
import { entryOf, printValue } from '@asynclint/document';
import { defineFunction, type Problem } from '@asynclint/engine';
import { tagged } from '../snippets.js';
import { twins } from '../versions.js';

/** Spectral does not look at the tags of a channel. */
const TAGGED: Kind[] = ['Server', 'Operation', 'OperationTrait', 'Message', 'MessageTrait'];

function repeatedNames(tags: unknown): Problem[] {
  if (!Array.isArray(tags)) return [];
  const seen = new Set<string>();
  return tags.flatMap((tag, index) => {
    const name = entryOf(tag, 'name');
    if (typeof name !== 'string') return [];
    const isRepeated = seen.has(name);
    seen.add(name);
    if (!isRepeated) return [];
    const message = `The tag ${printValue(name)} is already in this list. Remove one.`;
    return [{ message, from: tags, path: [index, 'name'] }];
  });
}

export default twins('tags-uniqueness', (major) => {
  const kinds: Kind[] = [major === 2 ? 'Document' : 'Info', ...TAGGED];
  const namesAreUnique = defineFunction((root) =>
    kinds.flatMap((kind) => modelOf(root).objects(kind)).flatMap(({ value }) => repeatedNames(value.tags)),
  );
  return {
    description: 'No list of tags has a name twice.',
    rationale: 'A tag is identified by its name, so a second entry repeats or contradicts the first.',
    severity: 'error',
    given: '$',
    then: { function: namesAreUnique },
    examples: {
      bad: tagged(major, 'name: fares', 'name: fares'),
      good: tagged(major, 'name: fares', 'name: timetable'),
    },
  };
});
