import { modelOf } from '@asynclint/asyncapi';
import { defineFunction, defineRule } from '@asynclint/engine';
import { named } from '../checks/naming.js';
import { collapsed } from '../checks/merge-repeated.js';

const REMEDY = `Add a schema, or "payload: { type: 'null' }" if there is no body.`;

const havePayloads = defineFunction((root) => {
  const problems = modelOf(root)
    .objects('Message')
    .filter(({ value }) => value.payload === undefined)
    .map(({ value }) => ({
      message: `${named('Message', value)} has no payload, so any body is valid. ${REMEDY}`,
      from: value,
      path: ['payload'],
    }));
  return collapsed(problems, `${problems.length} messages have no payload, so any body is valid. ${REMEDY}`, 2);
});

export default defineRule({
  description: 'Messages have a payload.',
  rationale:
    'A message without `payload` is not empty: it may hold anything. Nothing can be validated or generated from it. Since signals without a body are often written this way on purpose, the finding is an info.',
  severity: 'info',
  given: '$',
  then: { function: havePayloads },
  examples: {
    bad: `
components:
  messages:
    departed:
      name: Departed`,
    good: `
components:
  messages:
    departed:
      name: Departed
      payload:
        type: string`,
  },
});
