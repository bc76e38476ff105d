import { defineFunction, defineRule } from '@asynclint/rules';
import { servicesOf } from '../checks/catalog/system.js';
import { EXTERNAL_ADDRESSES_SCHEMA, unmatched } from '../checks/catalog/unmatched.js';
import { documentThat } from '../example-documents.js';

const hasSenders = defineFunction(
  (entries, options) => unmatched(servicesOf(entries), 'receive', options),
  EXTERNAL_ADDRESSES_SCHEMA,
);

const quay = documentThat('send');

export default defineRule({
  description: 'Some application sends to each address that another receives from.',
  rationale:
    'A receiver on a misspelt or retired address fails without a sound. List the addresses that others own under the option `externalAddresses`, where `*` stands for any text.',
  severity: 'warn',
  scope: 'catalog',
  given: '$',
  then: { function: hasSenders, functionOptions: { externalAddresses: [] } },
  examples: {
    bad: { documents: { 'quay.yaml': quay, 'board.yaml': documentThat('receive', { address: 'ferry.sailing' }) } },
    good: { documents: { 'quay.yaml': quay, 'board.yaml': documentThat('receive') } },
  },
});
