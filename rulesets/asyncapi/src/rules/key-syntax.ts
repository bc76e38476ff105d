import { defineFunction, defineRule, modelOf, printValue, type Kind, type Problem } from '@asynclint/rules';
import { isReadable } from '../checks/objects.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

/** "Servers Object" and "Parameters Object". */
const NAME = { barred: /[^\w-]+/g, signs: '"-" and "_"' };
/** "Components Object". */
const COMPONENT_NAME = { barred: /[^\w.-]+/g, signs: '".", "-" and "_"' };

function wrongKeys(map: unknown, { barred, signs }: typeof NAME): Problem[] {
  if (!isReadable(map)) return [];
  return Object.keys(map)
    .filter((key) => key === '' || key.search(barred) >= 0)
    .map((key) => ({
      message: `The name ${printValue(key)} may hold only ASCII letters, digits, ${signs}. Rename it.`,
      from: map,
      path: [key],
      on: 'key',
    }));
}

const keysAreValid = defineFunction((root) => {
  const model = modelOf(root);
  const mapsOf = (kind: Kind, field?: string): unknown[] =>
    model.objects(kind).flatMap((declared) =>
      Object.keys(model.fieldsOf(declared) ?? {})
        .filter((each) => each === (field ?? each) && !model.invalidEntries.has(declared.value, each))
        .map((each) => declared.value[each]),
    );
  return [
    ...[...mapsOf('Document', 'servers'), ...mapsOf('Channel', 'parameters')].flatMap((map) => wrongKeys(map, NAME)),
    ...mapsOf('Components').flatMap((map) => wrongKeys(map, COMPONENT_NAME)),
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
