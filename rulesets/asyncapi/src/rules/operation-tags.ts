import { defineRule, defined, length } from '@asynclint/rules';

export default defineRule({
  description: 'Operations have a tag.',
  rationale: 'Catalogs and generated documentation group operations by their tags. A trait may supply them.',
  severity: 'warn',
  given: '#Operation',
  then: [
    { field: 'tags', function: defined },
    { field: 'tags', function: length, functionOptions: { min: 1 } },
  ],
  message: '{{subject}} has no tags. Add one here or in a trait.',
  examples: {
    bad: `
channels:
  sailings: {}
operations:
  announceSailing:
    action: send
    channel:
      $ref: '#/channels/sailings'`,
    good: `
channels:
  sailings: {}
operations:
  announceSailing:
    action: send
    channel:
      $ref: '#/channels/sailings'
    tags:
      - name: timetable`,
  },
});
