import { defineFunction, defineRule } from '@asynclint/rules';
import { checkBindings } from '../checks/structure/bindings.js';
import { fromDiff } from '../examples.js';
import { SPECIFICATION } from '../specification.js';

export default defineRule({
  description: 'Each binding is for a known protocol, and has the fields of its bindingVersion.',
  rationale:
    'Clients and infrastructure are configured from bindings, so a wrong field is a setting that never takes effect. A binding without `bindingVersion` is held to the latest version, or in a 2.x document to any version that it fits.',
  specification: SPECIFICATION.v3('definitionsBindings'),
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: defineFunction((_root, _options, context) => checkBindings(context)) },
  examples: fromDiff(`
  channels:
    sailings:
      bindings:
        kafka:
-         partitions: 0
+         partitions: 3`),
});
