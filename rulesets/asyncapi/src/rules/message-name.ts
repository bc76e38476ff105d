import { defineRule, notBlank } from '@asynclint/rules';

export default defineRule({
  description: 'Messages have a name.',
  rationale: 'Code generators name a type after it, and otherwise invent one that changes with the document.',
  severity: 'warn',
  given: '#Message',
  then: { field: 'name', function: notBlank },
  message: '{{error}} Give it one that programs can use.',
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
      name: Departed`,
  },
});
