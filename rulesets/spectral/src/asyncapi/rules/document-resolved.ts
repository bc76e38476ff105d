import { defineFunction } from '@asynclint/engine';
import { operationWith } from '../snippets.js';
import { checkStructure } from '../structure.js';
import { forVersion3 } from '../versions.js';

const isWellFormed = defineFunction((_root, _options, context) => checkStructure(context));

export default {
  'asyncapi-3-document-resolved': forVersion3({
    description: 'A 3.x document, with its references resolved, has the structure that the specification gives it.',
    rationale: 'Parsers reject a document with a missing, unknown or mistyped field.',
    severity: 'error',
    yieldsTo: ['asyncapi-3-operation-security', 'asyncapi-3-tags-uniqueness'],
    given: '$',
    then: { function: isWellFormed },
    examples: {
      bad: operationWith(3, 'sumary: Announces a sailing.'),
      good: operationWith(3, 'summary: Announces a sailing.'),
    },
  }),
};
