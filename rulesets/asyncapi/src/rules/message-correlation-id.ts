import { defineRule, defined } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'Messages declare a correlation ID.',
  rationale: 'Without one, a message cannot be traced across services or matched to its reply.',
  severity: 'warn',
  given: '#Message',
  then: { field: 'correlationId', function: defined },
  message: '{{subject}} has no correlationId. Add one here or in a trait.',
  examples: fromDiff(`
  components:
    messages:
      departed:
        name: Departed
+       correlationId:
+         location: $message.header#/traceId`),
});
