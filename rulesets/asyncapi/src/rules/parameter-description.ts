import { defineRule, notBlank } from '@asynclint/rules';
import { fromDiff } from '../examples.js';

export default defineRule({
  description: 'Parameters have a description.',
  rationale: 'A client has to fill in the parameter, and its name rarely says where the value comes from.',
  severity: 'warn',
  given: '#Parameter',
  then: { field: 'description', function: notBlank },
  message: '{{error}} Say which values it takes.',
  examples: fromDiff(`
  components:
    parameters:
      vessel:
        examples: ['9074729']
+       description: The IMO number of the vessel.`),
});
