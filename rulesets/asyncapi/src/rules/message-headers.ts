import { defineRule } from '@asynclint/engine';
import { requiredField } from '../checks/required-field.js';

export default defineRule({
  description: 'Messages declare their headers.',
  rationale:
    'Receivers route, trace and deduplicate by headers, and can rely only on those that are declared. A trait may supply them.',
  severity: 'warn',
  given: '#Message',
  then: { function: requiredField('Message', 'headers', 'Declare them here or in a trait.') },
  examples: {
    bad: `
components:
  messages:
    departed:
      payload:
        type: string`,
    good: `
components:
  messages:
    departed:
      payload:
        type: string
      headers:
        type: object
        properties:
          traceId:
            type: string`,
  },
});
