import { memoize, type Container } from '@asynclint/document';
import type { DocumentContext, Problem } from '@asynclint/engine';
import { namesItsFormat } from '../model/language.js';
import { parseMediaType } from '../model/media-type.js';
import type { Model } from '../model/model.js';
import { modelOf } from '../model/models.js';
import type { Site } from '../model/site.js';
import { avroProblems } from './avro/problems.js';
import { formatAt } from './format-at.js';
import { describeValue } from './phrases.js';
import { importsOf } from './protobuf/imports.js';
import { cachedReader } from './protobuf/reader-cache.js';
import type { ProtobufFault } from './protobuf/types.js';

/** Many messages may refer to one file. */
const protobufReader = memoize<Model, ReturnType<typeof cachedReader>>(cachedReader);

const PROTOBUF_VERDICTS = { error: 'is not valid', warn: 'may not be valid', info: 'was checked only in part' };

function protobufProblem({ message, line, severity }: ProtobufFault): Problem {
  const start = `This Protobuf schema ${PROTOBUF_VERDICTS[severity ?? 'error']}`;
  return { line, severity, message: `${start}${severity === 'info' ? '' : ` at its line ${line}`}: ${message}` };
}

/** What is wrong with a schema that `#ForeignSchema` selects: in Avro, in Protobuf, or in XML, which must be text. */
export function validateForeignSchema(site: Site, context: DocumentContext): Problem[] {
  const { value, language, parent, key } = site;
  const model = modelOf(context.root);
  const format = parseMediaType(formatAt(site));
  const version = format?.parameters.get('version');
  const at = { from: parent?.value as Container, path: [key] };
  if (language === 'avro') return avroProblems(site, version, context);
  // "Non-JSON-based schemas (e.g., Protobuf or XSD) MUST be inlined as a string."
  if (typeof value !== 'string' && !namesItsFormat(value)) {
    const found = `is a string, not ${describeValue(value)}`;
    if (language === 'protobuf')
      return [
        { ...at, message: `A Protobuf schema ${found}. Write the text of the .proto file here, or refer to the file.` },
      ];
    if (/(^|[.+-])(xml|xsd)$/.test(format?.subtype ?? ''))
      return [{ ...at, message: `An XML schema ${found}. Write its text here, or refer to its file.` }];
  }
  if (language !== 'protobuf' || typeof value !== 'string') return [];
  const { faults } = protobufReader(model)(value, version, importsOf(site));
  return faults.map((fault) => ({ ...at, ...protobufProblem(fault) }));
}
