import {
  AvroLinker,
  AvroParts,
  isJsonSchemaLanguage,
  modelOf,
  nounFor,
  schemaOfMessage,
  typesOf,
  versionOf,
} from '@asynclint/asyncapi';
import type { AvroType, SchemaLanguage, TypedSchema } from '@asynclint/asyncapi';
import { entryOf, follow, isObject, type JsonObject } from '@asynclint/document';
import { defineFunction, defineRule, type DocumentContext, type Pointer, type Problem } from '@asynclint/engine';
import { alternativesOf, partsOf } from '../checks/schemas/composition.js';

function otherTypesOf(schema: unknown, language: SchemaLanguage): string[] | undefined {
  return partsOf(schema, language)
    ?.map((part) => typesOf(part, language))
    .find((types) => types && !types.includes('object'));
}

function otherAvroKindsOf(type: AvroType): string[] | undefined {
  const kinds = (type.kind === 'union' ? type.branches : [type]).map(({ kind }) => kind);
  return kinds.length === 0 || kinds.some((kind) => ['record', 'map', 'unknown'].includes(kind)) ? undefined : kinds;
}

/** The types that a schema allows, if none of them is a map. */
export function typesOtherThanMap({ schema, language }: TypedSchema, avroParts: AvroParts): string[] | undefined {
  if (language === 'avro') return otherAvroKindsOf(new AvroLinker(schema, avroParts).type);
  if (!isJsonSchemaLanguage(language) || !isObject(schema) || schema.type === 'object') return undefined;
  const ofAlternatives = alternativesOf(schema).map((each) => otherTypesOf(each, language));
  const isNoneAMap = ofAlternatives.length > 0 && ofAlternatives.every((types) => types !== undefined);
  return otherTypesOf(schema, language) ?? (isNoneAMap ? ofAlternatives.flat() : undefined);
}

/** A schema that is referred to may be right for its other uses, so the reference is the text to edit. */
function placeOf(message: JsonObject, { schema }: TypedSchema, { references }: DocumentContext): Pointer {
  const headers = follow(message.headers) as JsonObject;
  const reference =
    references.at(message, 'headers') ?? (headers === schema ? undefined : references.at(headers, 'schema'));
  if (reference) return { from: reference.node, path: ['$ref'] };
  const path = headers === schema ? ['headers'] : ['headers', 'schema'];
  return { from: message, path: entryOf(schema, 'type') === undefined ? path : [...path, 'type'] };
}

const headersAreMaps = defineFunction((root, _, context) => {
  const model = modelOf(root);
  const major = versionOf(root)?.major ?? 3;
  const avroParts = new AvroParts();
  const problems: Problem[] = [];
  for (const { value } of [...model.objects('Message'), ...model.objects('MessageTrait')]) {
    if (value.headers === undefined || model.strays.has(value, 'headers')) continue;
    const headers = schemaOfMessage(value, 'headers', major);
    const types = typesOtherThanMap(headers, avroParts);
    if (!types) continue;
    const remedy = headers.language === 'avro' ? 'a record with a field' : '"type: object" with a property';
    const message = `Headers are a map of names to values, but this schema describes ${[...new Set(types)].map(nounFor).join(' or ')}. Use ${remedy} for each header.`;
    problems.push({ message, ...placeOf(value, headers, context) });
  }
  return problems;
});

export default defineRule({
  description: 'The headers schema of a message or trait describes a map.',
  rationale: 'Every protocol carries headers as pairs of a name and a value, so no message can fit any other schema.',
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: headersAreMaps },
  examples: {
    bad: `
components:
  messages:
    departed:
      headers:
        type: string`,
    good: `
components:
  messages:
    departed:
      headers:
        type: object
        properties:
          traceId: { type: string }`,
  },
});
