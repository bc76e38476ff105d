import { isObject } from '@asynclint/document';
import { defineFunction, defineRule } from '@asynclint/engine';
import { named } from '../checks/naming.js';

const hasCorrelationId = defineFunction((message) => {
  if (!isObject(message) || message.correlationId !== undefined) return undefined;
  const text = `${named('Message', message)} has no correlationId. Add one here or in a trait.`;
  return [{ message: text, from: message, path: ['correlationId'] }];
});

export default defineRule({
  description: 'Messages declare a correlation ID.',
  rationale: 'Without one, a message cannot be traced across services or matched to its reply.',
  severity: 'warn',
  given: '#Message',
  then: { function: hasCorrelationId },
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
      correlationId:
        location: $message.header#/traceId`,
  },
});
