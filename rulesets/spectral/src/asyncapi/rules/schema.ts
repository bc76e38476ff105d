import { modelOf } from '@asynclint/asyncapi';
import { follow } from '@asynclint/document';
import { defineFunction } from '@asynclint/engine';
import { operationWith } from '../snippets.js';
import { checkStructure } from '../structure.js';
import { forVersion2 } from '../versions.js';
import { otherType } from './headers-schema-type-object.js';

const isWellFormed = defineFunction(async (root, _, context) => {
  const model = modelOf(root);
  const messages = [...model.objects('Message'), ...model.objects('MessageTrait')];
  return [...(await checkStructure(context)), ...messages.flatMap(({ value }) => otherType(follow(value.headers)))];
});

export default {
  'asyncapi-schema': forVersion2({
    description: 'A 2.x document has the structure that the specification gives it.',
    rationale:
      'Parsers reject a document with a missing, unknown or mistyped field. As in Spectral, bindings are not checked.',
    severity: 'error',
    yieldsTo: ['asyncapi-headers-schema-type-object', 'asyncapi-payload', 'asyncapi-tags-uniqueness'],
    given: '$',
    then: { function: isWellFormed },
    examples: {
      bad: operationWith(2, 'sumary: Announces a sailing.'),
      good: operationWith(2, 'summary: Announces a sailing.'),
    },
  }),
};
