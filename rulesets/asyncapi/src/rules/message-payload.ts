import { capitalize, defineFunction, defineRule, modelOf } from '@asynclint/rules';
import { mergeRepeated } from '../checks/merge-repeated.js';
import { fromDiff } from '../examples.js';

const remedy = `Add a schema, or "payload: { type: 'null' }" if there is no body.`;

const havePayloads = defineFunction((root) => {
  const model = modelOf(root);
  const problems = model
    .objects('Message')
    .filter(({ value }) => value.payload === undefined)
    .map(({ value }) => {
      const message = `${capitalize(model.nameOf(value, 'this message'))} has no payload, so any body is valid.`;
      return { message, remedy, from: value, path: ['payload'] };
    });
  return mergeRepeated(problems, `${problems.length} messages have no payload, so any body is valid. ${remedy}`, 2);
});

export default defineRule({
  description: 'Messages have a payload.',
  rationale:
    'A message without `payload` is not empty: it may hold anything. Nothing can be validated or generated from it. Since signals without a body are often written this way on purpose, the finding is an info.',
  severity: 'info',
  given: '$',
  then: { function: havePayloads },
  examples: fromDiff(`
  components:
    messages:
      departed:
        name: Departed
+       payload:
+         type: string`),
});
