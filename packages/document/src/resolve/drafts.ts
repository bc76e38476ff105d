import { originOf } from '../origin.js';
import type { Origin } from '../source-file.js';
import { entryOf, hasEntry, type JsonObject, type Key } from '../values.js';

/** The drafts of JSON Schema in which `$ref` is a keyword among others. */
export type LaterDraft = '2019-09' | '2020-12';

const META_SCHEMA = /^https?:\/\/json-schema\.org\/(?:draft\/(2019-09|2020-12)|draft-0\d)\/(?:hyper-)?schema#?$/;
const MEDIA_TYPE = /^application\/schema\+(?:json|yaml);version=(?:draft[-/]?)?(2019-09|2020-12)(?:;|$)/;

/** The later draft that a media type names. */
export function draftOfMediaType(type: string): LaterDraft | undefined {
  return MEDIA_TYPE.exec(type.replace(/[\s"]/g, '').toLowerCase())?.[1] as LaterDraft | undefined;
}

/** A description of an API holds schemas and is none, whatever `$schema` it gives for the sake of an editor. */
export const describesApi = (value: unknown): boolean =>
  typeof (entryOf(value, 'asyncapi') ?? entryOf(value, 'openapi')) === 'string';

/** The draft that is declared for a value where it is written: by the nearest `$schema` or `schemaFormat` around it. */
export function declaredDraft(value: unknown): LaterDraft | 'earlier' | undefined {
  for (let at = originOf(value); at; at = at.holder) {
    const uri = entryOf(at.source, '$schema');
    const named = typeof uri === 'string' && !describesApi(at.source) ? META_SCHEMA.exec(uri) : null;
    if (named) return (named[1] as LaterDraft | undefined) ?? 'earlier';
    const format = at.key === 'schema' || at.key === 'payload' ? entryOf(at.holder?.source, 'schemaFormat') : undefined;
    if (typeof format === 'string') return draftOfMediaType(format) ?? 'earlier';
  }
  return undefined;
}

const NAME_MAPS = new Set<Key | undefined>([
  ...['properties', 'patternProperties', 'dependencies', 'dependentSchemas', 'dependentRequired'],
  ...['definitions', '$defs'],
]);

/** Whether the keys of an object are names and no keywords. A property may itself be named `properties`. */
export function isNameMap(node: JsonObject): boolean {
  let isMap = false;
  for (let at = originOf(node); at && NAME_MAPS.has(at.key); at = at.holder) isMap = !isMap;
  return isMap;
}

const INERT = new Set(['$ref', '$id', '$schema', '$comment', '$defs', 'definitions', 'title', 'description']);

/** Whether a reference of a later draft says more of a value than its target does. */
export function addsToTarget(node: JsonObject): boolean {
  // Each schema on the way may add to the dynamic scope (2020-12, section 7.1).
  if ((originOf(node) as Origin).file.hasDynamicAnchors) return true;
  // The target in another file takes its draft from here.
  if (hasEntry(node, '$schema') && !String(node.$ref).startsWith('#')) return true;
  return Object.keys(node).some((key) => !INERT.has(key) && !key.startsWith('x-'));
}
