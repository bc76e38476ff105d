import { defineFunction, defineRule, nearMatches, parseMediaType, printValue, type Problem } from '@asynclint/rules';
import { choices } from '../checks/edits.js';
import { SPECIFICATION } from '../specification.js';

const COMMON = [
  ...['json', 'xml', 'yaml', 'cbor', 'avro', 'protobuf', 'octet-stream'].map((subtype) => `application/${subtype}`),
  ...['plain', 'csv', 'html'].map((subtype) => `text/${subtype}`),
];

/** The media type that a text is but for a dot, a space or a backslash in place of its slash. */
function withSlash(text: string): string | undefined {
  const mended = text.replace(/^(application|text|image|audio|video|multipart)[.\\ ]/i, '$1/');
  return mended !== text && parseMediaType(mended) ? mended : undefined;
}

function problemOf(text: string): Problem | undefined {
  const says = (fault: string): Problem => ({ message: `${printValue(text)} ${fault}` });
  const type = parseMediaType(text);
  if (type) {
    const isRange = type.essence.includes('*');
    return isRange ? says('is a range of media types. Name a specific one, such as "application/json".') : undefined;
  }
  const [essence = ''] = text.split(';', 1);
  if (parseMediaType(essence)) return says('has a malformed parameter. Write each as ";name=value".');
  if (essence.includes(','))
    return says('lists several media types. Name one, and declare a message for each of the others.');
  const [word, certain] = [text.trim().toLowerCase(), withSlash(text)];
  const meant = certain ?? COMMON.find((each) => each.endsWith(`/${word}`)) ?? nearMatches(text, COMMON)[0];
  if (meant === undefined) return says('is not a media type. Write a type and a subtype, such as "application/json".');
  const edits = certain === undefined ? choices([meant], 'value') : { fix: { value: certain } };
  return { ...says(`is not a media type. Did you mean "${meant}"?`), ...edits };
}

const isMediaType = defineFunction((text) => {
  const problem = typeof text === 'string' && !COMMON.includes(text) && problemOf(text);
  return problem ? [problem] : undefined;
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
