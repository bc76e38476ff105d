import { defineRule } from '@asynclint/rules';
import { valuesAreListed } from '../checks/enum-values.js';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'The `default` and `examples` of a server variable are among its `enum` values.',
  rationale: 'A client that takes the default connects to a server that the document rules out.',
  severity: 'warn',
  given: '#ServerVariable',
  then: { function: valuesAreListed },
  examples: fromDiff(`
  components:
    serverVariables:
      harbour:
        enum: [dover, calais]
-       default: ostend
+       default: dover`),
});
