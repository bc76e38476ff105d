import { defineFunction, defineRule, printValue } from '@asynclint/rules';
import { variableUseOf } from '../checks/server-variables.js';
import { fromDiff } from '../examples.js';

const areDeclared = defineFunction((server) =>
  variableUseOf(server).undeclared.map(({ field, name, meant }) => ({
    message: `The ${field} uses the variable ${printValue(name)}, which is not declared. ${meant === undefined ? 'Add it to "variables".' : `Did you mean ${printValue(meant)}?`}`,
    field,
  })),
);

export default defineRule({
  description: 'Each variable in the address of a server is declared.',
  rationale: 'Tools substitute only what `variables` lists, and try to connect to the rest with its braces.',
  severity: 'warn',
  given: '#Server',
  then: { function: areDeclared },
  examples: fromDiff(`
  servers:
    harbour:
      host: '{harbour}.example.com'
      protocol: amqps
+     variables:
+       harbour:
+         default: dover`),
});
