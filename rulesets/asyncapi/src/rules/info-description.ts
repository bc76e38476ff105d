import { defineRule, notBlank } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'The document has a description.',
  rationale: 'It is the first thing that a reader sees, and the only place that says what the application is for.',
  severity: 'warn',
  given: '#Info',
  then: { field: 'description', function: notBlank },
  message: '{{error}} Say what the application does.',
  examples: fromDiff(`
  info:
    title: Ferries
    version: 1.0.0
+   description: Announces the sailings of the fleet.`),
});
