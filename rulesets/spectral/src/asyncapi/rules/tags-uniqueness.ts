import { modelOf, type Kind } from '@asynclint/asyncapi';
import { defineFunction } from '@asynclint/engine';
import { repeatedTags } from '@asynclint/ruleset-asyncapi';
import { tagged } from '../snippets.js';
import { twins } from '../versions.js';

/** Spectral does not look at the tags of a channel. */
const TAGGED: Kind[] = ['Server', 'Operation', 'OperationTrait', 'Message', 'MessageTrait'];

export default twins('tags-uniqueness', (major) => {
  const kinds: Kind[] = [major === 2 ? 'Document' : 'Info', ...TAGGED];
  const namesAreUnique = defineFunction((root) =>
    kinds.flatMap((kind) => modelOf(root).objects(kind)).flatMap(({ value }) => repeatedTags(value.tags)),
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
