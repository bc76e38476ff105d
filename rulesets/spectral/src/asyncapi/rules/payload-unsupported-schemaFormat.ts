import { defineFunction } from '@asynclint/engine';
import { MESSAGES, MESSAGE_TRAITS } from '../places.js';
import { messageWith } from '../snippets.js';
import { twins } from '../versions.js';

const noteFormat = defineFunction(() => [
  {
    message:
      'This payload names a schemaFormat, which not every tool reads. Leave it out if the schema is a Schema Object.',
  },
]);

const HOLDERS = { 2: [...MESSAGES[2], MESSAGE_TRAITS], 3: MESSAGES[3].map((message) => `${message}.payload`) };
const AVRO = 'schemaFormat: application/vnd.apache.avro;version=1.9.0';

export default twins('payload-unsupported-schemaFormat', (major) => ({
  description: 'Payloads use the default schema format.',
  rationale:
    'Spectral and some other tools skip a payload that has a `schemaFormat`. Switch this off if yours read it.',
  severity: 'info',
  given: HOLDERS[major].map((holder) => `${holder}.schemaFormat`),
  then: { function: noteFormat },
  examples: {
    bad: messageWith(
      major === 2 ? `${AVRO}\npayload:\n  type: string` : `payload:\n  ${AVRO}\n  schema:\n    type: string`,
    ),
    good: messageWith('payload:\n  type: string'),
  },
}));
