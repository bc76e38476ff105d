import { defineRule } from '@asynclint/engine';
import { requiredText } from '../checks/required-text.js';

export default defineRule({
  description: 'Parameters have a description.',
  rationale: 'A client has to fill in the parameter, and its name rarely says where the value comes from.',
  severity: 'warn',
  given: '#Parameter',
  then: { function: requiredText('Parameter', 'description', 'Say which values it takes.') },
  examples: {
    bad: `
components:
  parameters:
    vessel:
      examples: ['9074729']`,
    good: `
components:
  parameters:
    vessel:
      examples: ['9074729']
      description: The IMO number of the vessel.`,
  },
});
