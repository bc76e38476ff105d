import { VERSION_2_RULES } from '@asynclint/ruleset-asyncapi2';
import { forVersion2 } from '../versions.js';

export default {
  'asyncapi-message-messageId-uniqueness': forVersion2({ ...VERSION_2_RULES['message-id-unique'], applyTraits: true }),
  'asyncapi-operation-operationId-uniqueness': forVersion2({
    ...VERSION_2_RULES['operation-id-unique'],
    applyTraits: true,
  }),
};
