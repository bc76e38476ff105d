import { defineRule } from '@asynclint/engine';
import { requiredField } from '../checks/required-field.js';

export default defineRule({
  description: 'Operations have a tag.',
  rationale: 'Catalogs and generated documentation group operations by their tags. A trait may supply them.',
  severity: 'warn',
  given: '#Operation',
  then: { function: requiredField('Operation', 'tags', 'Add one here or in a trait.') },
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
