import { entryOf, isObject, isReference, locate, printValue, writtenEntry } from '@asynclint/document';
import type { JsonObject } from '@asynclint/document';
import { COMPLEX, PRIMITIVES, type AvroEntry, type AvroFault } from './types.js';

const AVRO_TYPES = new Set<unknown>([...PRIMITIVES, ...COMPLEX]);
const JSON_SCHEMA_KEYWORDS = ['$schema', 'properties', 'allOf', 'anyOf', 'oneOf', '$defs', 'definitions'];
const REFER = 'Refer to an Avro schema in JSON or YAML';
const OR_FORMAT = `${REFER}, or change the schemaFormat.`;

function describeText(text: string, location: string): string {
  if (text.startsWith('Obj\u0001'))
    return 'an Avro data file. Refer to its schema, which "avro-tools getschema" prints.';
  if (/\.avdl$/i.test(location)) return 'Avro IDL. Refer to the .avsc file that "avro-tools idl2schemata" makes of it.';
  if (/\.proto$/i.test(location)) return `a Protobuf file. ${OR_FORMAT}`;
  if (/\.(md|markdown)$/i.test(location)) return `a Markdown file. ${REFER}.`;
  return text.trimStart().startsWith('<') ? `an XML file. ${OR_FORMAT}` : `plain text. ${REFER}.`;
}

const isRegistryReply = ({ type, schema }: JsonObject): boolean =>
  type === undefined && typeof schema === 'string' && /^\s*[{["]/.test(schema);

function registryAdvice({ subject, version }: JsonObject, ref: string | undefined): string {
  if (ref !== undefined && /^https?:.*\/(versions|ids)\/\w+$/i.test(ref))
    return 'Add "/schema" to the URL, which gives the schema alone.';
  const address =
    typeof subject === 'string' && typeof version === 'number'
      ? `, as the registry gives it at ${printValue(`/subjects/${subject}/versions/${version}/schema`, 200)}`
      : '';
  return `Keep only the JSON inside its "schema", as an object and not as a string${address}.`;
}

/** The fault of a value that is no attempt at Avro, so that nothing inside it is worth a finding. */
export function notAvroFault(value: unknown, entry: AvroEntry | undefined): AvroFault | undefined {
  if (AVRO_TYPES.has(value) || AVRO_TYPES.has(entryOf(value, 'type'))) return undefined;
  const written = entry && writtenEntry(entry.from, entry.key);
  const node = isReference(written) ? written : undefined;
  const at = node && { from: node, path: ['$ref'] };
  if (isObject(value) && isRegistryReply(value)) {
    const advice = registryAdvice(value, node?.$ref);
    const message = `This ${at ? 'Avro reference leads to' : 'is'} a schema registry's reply, not the schema in it. ${advice}`;
    return { message, ...(at ?? { from: value, path: [] }) };
  }
  if (!at || !entry) return undefined;
  if (isObject(value) && JSON_SCHEMA_KEYWORDS.some((keyword) => keyword in value))
    return { message: `This Avro reference leads to a JSON Schema. ${OR_FORMAT}`, ...at };
  const file = typeof value === 'string' ? locate(entry.from, [entry.key])?.file : undefined;
  if (!file || file.text !== value) return undefined;
  return { message: `This Avro reference leads to ${describeText(value, file.location)}`, ...at };
}
