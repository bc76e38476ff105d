import { entryOf, memoize, type Container } from '@asynclint/document';
import type { DocumentContext, Problem } from '@asynclint/engine';
import { namesItsFormat } from '../model/language.js';
import { parseMediaType } from '../model/media-type.js';
import { modelOf, type Model } from '../model/model.js';
import type { Site } from '../model/site.js';
import { avroProblems } from './avro/problems.js';
import { describeValue } from './phrases.js';
import { protobufFaults, type ProtobufFault } from './protobuf/faults.js';

/** The `schemaFormat` that is in force for the schema at a site. In 2.x a trait wins over its message. */
function formatAt({ owner }: Site): unknown {
  const traits: unknown[] = owner?.kind === 'Message' && Array.isArray(owner.value.traits) ? owner.value.traits : [];
  return [owner?.value, ...traits].map((each) => entryOf(each, 'schemaFormat')).findLast((each) => each !== undefined);
}

/** Many messages may refer to one file. */
const parsedProtobuf = memoize<Model, Map<string, ProtobufFault[]>>(() => new Map());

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
  const faults = parsedProtobuf(model).get(`${version} ${value}`) ?? protobufFaults(value, version);
  parsedProtobuf(model).set(`${version} ${value}`, faults);
  return faults.map(({ message, line }) => {
    const where = line === undefined ? '' : ` at its line ${line}`;
    return { ...at, line, message: `This Protobuf schema is not valid${where}: ${message}` };
  });
}
