import { defineFunction, defineRule } from '@asynclint/rules';
import { checkObjects } from '../checks/structure/objects.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

export default defineRule({
  description: 'Each object has the fields that the specification gives it, with values of the right type.',
  rationale:
    'Parsers and generators reject a document with a missing, unknown or mistyped field, or silently drop what they do not know. Each object is checked once by its kind, in whichever file it is written. A required field may come from a trait.',
  specification: SPECIFICATION.v3('schema'),
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: defineFunction((_root, _options, context) => checkObjects(context)) },
  examples: fromDiff(`
  servers:
    harbour:
      host: broker.example.com
-     protcol: mqtt
+     protocol: mqtt`),
});
