import { RULES } from '@asynclint/ruleset-asyncapi';
import { forVersion2 } from '../versions.js';

export default {
  'asyncapi-message-messageId-uniqueness': forVersion2({ ...RULES['message-id-unique'][0], applyTraits: true }),
  'asyncapi-operation-operationId-uniqueness': forVersion2({
    ...RULES['operation-id-unique'][0],
    applyTraits: true,
  }),
};
