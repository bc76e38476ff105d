import { modelOf } from '@asynclint/asyncapi';
import { findTarget, printValue, rangeOf, type JsonObject, type Target } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { basename } from 'node:path';
import { named } from '../checks/naming.js';

interface Written {
  readonly message: JsonObject;
  readonly file: string;
  readonly line: number;
  readonly character: number;
}

/** The messages in reading order: the root file first, then the others by name. */
function inOrder(messages: JsonObject[], rootFile: string): Written[] {
  const written = messages.map((message): Written => {
    const target = findTarget(message, []) as Target;
    return { message, file: target.place.file.location, ...rangeOf(target).start };
  });
  const rank = ({ file }: Written): string => (file === rootFile ? '' : file);
  return written.sort(
    (a, b) => +(rank(a) > rank(b)) - +(rank(a) < rank(b)) || a.line - b.line || a.character - b.character,
  );
}

const namesAreUnique = defineFunction((root, _, { document }) => {
  const byName = new Map<string, JsonObject[]>();
  for (const { value } of modelOf(root).objects('Message')) {
    if (typeof value.name === 'string' && byName.get(value.name)?.push(value) === undefined)
      byName.set(value.name, [value]);
  }
  return [...byName].flatMap(([name, messages]) => {
    if (messages.length < 2) return [];
    const [first, ...later] = inOrder(messages, document.source) as [Written, ...Written[]];
    return later.map(({ message, file }): Problem => {
      const other = named('Message', first.message)
        .replace(/^This message/, 'another message')
        .replace(/^./, (letter) => letter.toLowerCase());
      const where = file === first.file ? '' : ` in ${basename(first.file)}`;
      return {
        message: `The name ${printValue(name)} is already used by ${other}${where}. Rename one, or refer to the first with $ref.`,
        from: message,
        path: ['name'],
        related: [{ message: 'The name is first used here.', from: first.message, path: ['name'] }],
      };
    });
  });
});

export default defineRule({
  description: 'Different messages of a document have different names.',
  rationale:
    'Receivers and code generators tell messages apart by `name`. One message that several channels refer to is no clash.',
  severity: 'error',
  given: '$',
  then: { function: namesAreUnique },
  examples: {
    bad: `
components:
  messages:
    departed:
      name: Sailing
    arrived:
      name: Sailing`,
    good: `
components:
  messages:
    departed:
      name: Departed
    arrived:
      name: Arrived`,
  },
});
