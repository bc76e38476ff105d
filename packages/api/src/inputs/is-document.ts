import { decode, isContainer, isObject, type Document } from '@asynclint/document';
import { basename } from 'node:path';
import { versionKeyOf } from '../setup/dialect.js';

/** Fields at the top of a document that few other files have there. */
const ROOT_FIELDS = ['info', 'channels', 'operations', 'servers', 'components', 'defaultContentType'];

const WITH_VERSION = /(?:^[ \t]*|[{,]\s*)["']?async[-_]?api["']?[ \t]*:\s*["']?v?\d/im;
const WITH_ANY_VALUE = /^["']?asyncapi["']?[ \t]*:|[{,]\s*"asyncapi"\s*:/m;
const WITH_ROOT_FIELD = new RegExp(`(?:^["']?|")(?:${ROOT_FIELDS.join('|')})["']?\\s*:`, 'm');
const WITH_PLACEHOLDER = /^["']?asyncapi["']?[ \t]*:[ \t]*["']?(?:[$%@<]|\{\{|__)/m;
const OF_OTHER_API = /(?:^|[{,]\s*)["']?(?:openapi|swagger|arazzo)["']?[ \t]*:\s*["']?\d/m;

export const isDataFile = (path: string): boolean => /\.(ya?ml|json)$/i.test(path);

/** Whether a file has the name that the specification gives a document by convention. */
export function hasDocumentName(path: string): boolean {
  return /^asyncapi\.(ya?ml|json)$/i.test(basename(path));
}

/** Whether a text is worth parsing as AsyncAPI. Its version may be a placeholder that a build was to fill in. */
export function couldBeDocument(text: string): boolean {
  return (
    WITH_VERSION.test(text) || WITH_PLACEHOLDER.test(text) || (WITH_ANY_VALUE.test(text) && WITH_ROOT_FIELD.test(text))
  );
}

/** Whether a text seems to be an OpenAPI or Arazzo document. */
export const couldBeOtherApi = (text: string): boolean => OF_OTHER_API.test(text);

/** Whether bytes seem to be an API document of any kind. */
export function looksLikeApi(content: Uint8Array): boolean {
  const { text } = decode(content);
  return couldBeDocument(text) || couldBeOtherApi(text);
}

/**
 * Whether a file that a search has found is an AsyncAPI document, or is too broken to tell. A workflow or a
 * configuration may have the name of one, or its key with another meaning.
 */
export function isDocument({ root: { data, text, location, unparsable } }: Document): boolean {
  const isNamed = hasDocumentName(location);
  if (unparsable) return !isNamed || couldBeDocument(text) || !/^(?:apiVersion|jobs):/m.test(text);
  if (!isObject(data)) return isNamed && (!isContainer(data) || couldBeDocument(text));
  const hasRootField = ROOT_FIELDS.some((field) => field in data);
  const key = versionKeyOf(data);
  if (key === undefined) return isNamed && (hasRootField || Object.keys(data).length === 0);
  return (
    hasRootField ||
    WITH_PLACEHOLDER.test(text) ||
    (!isContainer(data[key]) && (isNamed || /^v?\d/.test(String(data[key]))))
  );
}
