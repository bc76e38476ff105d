import { defineRule, notBlank } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'Channels have a description.',
  rationale: 'An address does not tell what a channel carries, in what order, or for how long it is kept.',
  severity: 'warn',
  given: '#Channel',
  then: { field: 'description', function: notBlank },
  message: '{{error}} Say what it carries.',
  examples: fromDiff(`
  channels:
    sailings:
      address: sailings
+     description: Each departure and arrival, in order for each vessel.`),
});
