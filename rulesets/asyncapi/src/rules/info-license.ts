import { defineRule, defined } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'The document names its licence.',
  rationale: 'Without a licence, others cannot tell whether they may build on the API.',
  severity: 'warn',
  given: '#Info',
  then: { field: 'license', function: defined },
  message: '{{subject}} has no license. Name the terms on which the API may be used.',
  examples: fromDiff(`
  info:
    title: Ferries
    version: 1.0.0
+   license:
+     name: Apache-2.0`),
});
