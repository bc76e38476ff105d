import { defineRule, defined } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'Messages declare their headers.',
  rationale:
    'Receivers route, trace and deduplicate by headers, and can rely only on those that are declared. A trait may supply them.',
  severity: 'warn',
  given: '#Message',
  then: { field: 'headers', function: defined },
  message: '{{subject}} has no headers. Declare them here or in a trait.',
  examples: fromDiff(`
  components:
    messages:
      departed:
        payload:
          type: string
+       headers:
+         type: object
+         properties:
+           traceId:
+             type: string`),
});
