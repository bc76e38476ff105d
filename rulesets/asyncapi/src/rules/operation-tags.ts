import { defineFunction, defineRule } from '@asynclint/rules';
import { isEmptyList } from '../checks/objects.js';
import { fromDiff } from '../examples.js';

const hasItems = defineFunction((tags, _, { subject }) =>
  isEmptyList(tags) ? [`${subject} has no tags. Add one here or in a trait.`] : undefined,
);

export default defineRule({
  description: 'Operations have a tag.',
  rationale: 'Catalogs and generated documentation group operations by their tags. A trait may supply them.',
  severity: 'warn',
  given: '#Operation',
  then: { field: 'tags', function: hasItems },
  examples: fromDiff(`
  channels:
    sailings: {}
  operations:
    announceSailing:
      action: send
      channel:
        $ref: '#/channels/sailings'
+     tags:
+       - name: timetable`),
});
