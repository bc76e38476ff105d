import { defineFunction, defineRule, hasEntry, modelOf, printValue } from '@asynclint/rules';
import type { Declared, DocumentContext, Problem } from '@asynclint/rules';
import { suggest } from '../checks/edits.js';
import { isReadable } from '../checks/objects.js';
import { renameKey } from '../checks/rename-key.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

/** "Servers Object" and "Parameters Object". */
const NAME = { barred: /[^\w-]+/g, signs: '"-" and "_"' };
/** "Components Object". */
const COMPONENT_NAME = { barred: /[^\w.-]+/g, signs: '".", "-" and "_"' };

/** Finding what names a key takes a pass over the references to its map, which a flood of keys must not multiply. */
const MOST_SUGGESTIONS = 200;

function wrongKeys(owner: Declared, field: string, context: DocumentContext): Problem[] {
  const map = owner.value[field];
  if (!isReadable(map) || modelOf(context.root).invalidEntries.has(owner.value, field)) return [];
  const { barred, signs } = owner.kind === 'Components' ? COMPONENT_NAME : NAME;
  const wrong = Object.keys(map).filter((key) => key === '' || key.search(barred) >= 0);
  return wrong.map((key, index) => {
    const name = key.normalize('NFD').replace(/\p{M}/gu, '').split(barred).filter(Boolean).join('_');
    const isFree = name !== '' && !hasEntry(map, name) && index < MOST_SUGGESTIONS;
    return {
      message: `The name ${printValue(key)} may hold only ASCII letters, digits, ${signs}. Rename it.`,
      from: map,
      path: [key],
      on: 'key',
      ...(isFree &&
        suggest(`Rename to ${printValue(name)}, with its references`, renameKey(owner, field, key, name, context))),
    };
  });
}

const keysAreValid = defineFunction((root, _, context) => {
  const model = modelOf(root);
  return [
    ...model.objects('Document').flatMap((owner) => wrongKeys(owner, 'servers', context)),
    ...model.objects('Channel').flatMap((owner) => wrongKeys(owner, 'parameters', context)),
    ...model
      .objects('Components')
      .flatMap((owner) =>
        Object.keys(model.fieldsOf(owner) ?? {}).flatMap((field) => wrongKeys(owner, field, context)),
      ),
  ];
});

export default defineRule({
  description: 'The keys of components, servers and parameters hold only the characters that the specification allows.',
  rationale: `Keys become parts of references, and names in generated code. Those of servers and parameters may hold ASCII letters,
digits, \`-\` and \`_\`, and those of components a \`.\` as well.

Some generators, such as FastStream, write keys with colons or brackets. If your tools read those, turn this rule off:
the rest of the structure is still checked.`,
  specification: SPECIFICATION.v3('componentsObject'),
  severity: 'error',
  splitFrom: 'document-structure',
  applyTraits: false,
  given: '$',
  then: { function: keysAreValid },
  examples: fromDiff(`
  servers:
-   Harbour office:
+   harbourOffice:
      host: broker.example.com
      protocol: mqtt`),
});
