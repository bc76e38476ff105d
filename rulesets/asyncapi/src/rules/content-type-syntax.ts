import { defineFunction, defineRule, nearMatches, parseMediaType, printValue } from '@asynclint/rules';
import { SPECIFICATION } from '../specification.js';

const COMMON = [
  ...['json', 'xml', 'yaml', 'cbor', 'avro', 'protobuf', 'octet-stream'].map((subtype) => `application/${subtype}`),
  ...['plain', 'csv', 'html'].map((subtype) => `text/${subtype}`),
];

function faultOf(text: string): string | undefined {
  const type = parseMediaType(text);
  if (type) {
    const isRange = type.essence.includes('*');
    return isRange ? 'is a range of media types. Name a specific one, such as "application/json".' : undefined;
  }
  const [essence = ''] = text.split(';', 1);
  if (parseMediaType(essence)) return 'has a malformed parameter. Write each as ";name=value".';
  if (essence.includes(','))
    return 'lists several media types. Name one, and declare a message for each of the others.';
  const word = text.trim().toLowerCase();
  const meant = COMMON.find((each) => each.endsWith(`/${word}`)) ?? nearMatches(text, COMMON)[0];
  return `is not a media type. ${meant ? `Did you mean "${meant}"?` : 'Write a type and a subtype, such as "application/json".'}`;
}

const isMediaType = defineFunction((text) => {
  const fault = typeof text === 'string' && !COMMON.includes(text) && faultOf(text);
  return fault ? [`${printValue(text)} ${fault}`] : undefined;
});

export default defineRule({
  description: '`contentType` and `defaultContentType` are specific media types.',
  rationale: `The content type chooses the serializer, so a bare word such as \`json\` or a range such as \`application/*\` will not
do. The type need not be registered, and may have parameters.`,
  specification: SPECIFICATION.v3('defaultContentTypeString'),
  severity: 'error',
  applyTraits: false,
  // A check on a string takes the string itself, whatever its `field`.
  given: ['#Message', '#MessageTrait', '$.defaultContentType'],
  then: { field: 'contentType', function: isMediaType },
  examples: { bad: 'defaultContentType: json', good: 'defaultContentType: application/json' },
});
