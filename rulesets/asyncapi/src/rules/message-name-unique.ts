import { defineFunction, defineRule, groupBy, locate, modelOf, printValue } from '@asynclint/rules';
import type { Declared, JsonObject, Located } from '@asynclint/rules';
import { basename } from 'node:path';
import { fromDiff } from '../examples.js';

/** The messages in reading order: the root file first, then the others by name. */
function inOrder(messages: readonly Declared[], rootFile: string): { message: JsonObject; file: string }[] {
  const written = messages.map(({ value: message }) => {
    const { file, range } = locate(message) as Located;
    return { message, file: file.location, rank: file.location === rootFile ? '' : file.location, ...range.start };
  });
  return written.sort(
    (a, b) => +(a.rank > b.rank) - +(a.rank < b.rank) || a.line - b.line || a.character - b.character,
  );
}

const namesAreUnique = defineFunction((root, _, { document }) => {
  const model = modelOf(root);
  const byName = groupBy(model.objects('Message'), ({ value }) =>
    typeof value.name === 'string' ? value.name : undefined,
  );
  return [...byName].flatMap(([name, messages]) => {
    const [first, ...later] = messages.length > 1 ? inOrder(messages, document.source) : [];
    if (!first) return [];
    const other = model.nameOf(first.message, 'another message');
    return later.map(({ message, file }) => ({
      message: `The name ${printValue(name)} is already used by ${other}${file === first.file ? '' : ` in ${basename(first.file)}`}. Rename one, or refer to the first with $ref.`,
      from: message,
      path: ['name'],
      related: [{ message: 'The name is first used here.', from: first.message, path: ['name'] }],
    }));
  });
});

export default defineRule({
  description: 'Different messages of a document have different names.',
  rationale:
    'Receivers and code generators tell messages apart by `name`. One message that several channels refer to is no clash.',
  severity: 'error',
  given: '$',
  then: { function: namesAreUnique },
  examples: fromDiff(`
  components:
    messages:
      departed:
-       name: Sailing
+       name: Departed
      arrived:
-       name: Sailing
+       name: Arrived`),
});
