import { defineRuleset } from 'asynclint';
import { requiredHeaders } from './required-headers.js';

export default defineRuleset({
  extends: 'asynclint:asyncapi3',
  rules: {
    'message-envelope': {
      description: 'Messages carry the company envelope.',
      message: '{{error}}',
      severity: 'error',
      given: '#Message',
      then: { function: requiredHeaders, functionOptions: { names: ['traceId'] } },
      examples: {
        bad: { components: { messages: { sold: { name: 'Sold' } } } },
        good: { components: { messages: { sold: { headers: { properties: { traceId: { type: 'string' } } } } } } },
      },
    },
  },
});
