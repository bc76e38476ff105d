import { defineRule } from '@asynclint/rules';
import { valuesAreListed } from '../checks/enum-values.js';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'The `default` and `examples` of a parameter are among its `enum` values.',
  rationale: 'A client that takes the default uses an address that the channel does not have.',
  severity: 'warn',
  given: '#Parameter',
  then: { function: valuesAreListed },
  examples: fromDiff(`
  components:
    parameters:
      harbour:
        enum: [dover, calais]
-       default: ostend
+       default: dover`),
});
