import { modelOf, type Kind } from '@asynclint/asyncapi';
import { isObject } from '@asynclint/document';
import { defineFunction, defineRule, optionsSchema, type Problem } from '@asynclint/engine';
import { isVersion2 } from '../checks/topology.js';
import { CASING_STYLE, casingFault, type CasingStyle } from '../checks/casing-style.js';

/** The maps whose keys the author chooses, by the name of their field. */
const MAPS = [
  ...['servers', 'serverVariables', 'channels', 'parameters', 'operations', 'messages', 'schemas', 'securitySchemes'],
  ...['replies', 'replyAddresses', 'correlationIds', 'operationTraits', 'messageTraits', 'tags', 'externalDocs'],
  ...['serverBindings', 'channelBindings', 'operationBindings', 'messageBindings'],
];
const OWNERS: readonly Kind[] = ['Document', 'Components', 'Server', 'Channel'];

type Options = Partial<Record<string, CasingStyle>>;

const keysAreCased = defineFunction<Options>(
  (root, options, context) => {
    if (Object.keys(options).length === 0) return undefined;
    const model = modelOf(root);
    const problems: Problem[] = [];
    const checkKeys = (map: unknown, style: CasingStyle | undefined): void => {
      if (style === undefined || !isObject(map) || typeof map.$ref === 'string') return;
      for (const key of Object.keys(map)) {
        const fault = casingFault(key, style, context);
        if (fault) problems.push({ message: `The key ${fault}`, from: map, path: [key], on: 'key' });
      }
    };
    for (const owner of OWNERS.flatMap((kind) => model.objects(kind))) {
      for (const [field, { shape }] of Object.entries(model.fieldsOf(owner) ?? {})) {
        // The keys of the channels of a 2.x document are addresses.
        if (shape !== 'map' || (field === 'channels' && owner.kind === 'Document' && isVersion2(root))) continue;
        checkKeys(owner.value[field], options[field === 'variables' ? 'serverVariables' : field] ?? options.default);
      }
    }
    if (options.properties)
      for (const { value } of model.objects('Schema')) checkKeys(value.properties, options.properties);
    return problems;
  },
  optionsSchema(Object.fromEntries(['default', ...MAPS, 'properties'].map((name) => [name, CASING_STYLE]))),
);

export default defineRule({
  description: 'Keys are written in the case that the options give.',
  rationale: `Code generators turn keys into the names of types and methods, so mixed styles show up in every client.

The rule does nothing until it has options. Each is named after a map (${MAPS.map((name) => `\`${name}\``).join(', ')})
and holds for it at the root, in \`components\` and in channels and servers. \`default\` is for all of these that have no
option of their own. \`properties\` is for the properties of schemas, which \`default\` does not cover.

A value is \`flat\`, \`camel\`, \`pascal\`, \`kebab\`, \`cobol\`, \`snake\` or \`macro\`, or the options of the function
\`casing\`.`,
  severity: 'warn',
  given: '$',
  then: { function: keysAreCased, functionOptions: {} },
  examples: {
    options: { default: 'camel', schemas: 'pascal' },
    bad: `
channels:
  ferry_sailings:
    address: sailings`,
    good: `
channels:
  ferrySailings:
    address: sailings`,
  },
});
