import { describeValue, languageOf, modelOf, namesItsFormat, parseMediaType, versionOf } from '@asynclint/asyncapi';
import { printValue } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { formatAt, pointerTo, statedFormats } from '../checks/schemas/formats.js';

function lookAlikes(root: unknown): Problem[] {
  return statedFormats(root).flatMap(({ holder, format, listed }): Problem[] => {
    if (listed === undefined) return [];
    // The prose of 2.x itself writes `application/vnd.apache.avro` without a version.
    const isTolerated = versionOf(root)?.major === 2 && languageOf(format) !== 'unknown';
    const message = `${printValue(format)} is not how the specification names this schema format. Write "${listed}".`;
    return [{ message, from: holder, path: ['schemaFormat'], severity: isTolerated ? 'warn' : 'error' }];
  });
}

/** "Non-JSON-based schemas (e.g., Protobuf or XSD) MUST be inlined as a string." */
function xmlNotAsText(root: unknown): Problem[] {
  return modelOf(root)
    .sites('ForeignSchema')
    .filter((site) => site.language === 'unknown' && typeof site.value !== 'string' && !namesItsFormat(site.value))
    .filter((site) => /(^|[.+-])(xml|xsd)$/.test(parseMediaType(formatAt(site))?.subtype ?? ''))
    .map((site) => ({
      message: `An XML schema is a string, not ${describeValue(site.value)}. Write its text here, or refer to its file.`,
      ...pointerTo(site),
    }));
}

export default defineRule({
  description: 'A schemaFormat is a listed value or names a format of its own, and an XML schema is a string.',
  rationale:
    'Tools pick a parser by the exact value, so a custom value must not be another name for a listed format. Another version of one, such as OpenAPI 3.1, is a format of its own.',
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: defineFunction((root) => [...lookAlikes(root), ...xmlNotAsText(root)]) },
  examples: {
    bad: `
components:
  schemas:
    Port:
      schemaFormat: application/avro
      schema: string`,
    good: `
components:
  schemas:
    Port:
      schemaFormat: application/vnd.apache.avro;version=1.9.0
      schema: string`,
  },
});
