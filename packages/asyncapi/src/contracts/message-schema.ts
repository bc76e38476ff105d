import { isBroken, originOf, type JsonObject } from '@asynclint/document';
import { isMultiFormat } from '../model/language.js';
import { languageOf, type SchemaLanguage } from '../schema-format.js';
import { spotAt, type Spot } from './spot.js';

export type MessagePart = 'payload' | 'headers';

/** The schema of a payload or of headers, with its language and its place. */
export interface MessageSchema extends Spot {
  readonly language: SchemaLanguage;
  /** Whether a broken reference hides it, or a part of it. */
  readonly isUnreadable: boolean;
}

const NO_HEADERS = { type: 'object' };

/** The schema of one part of a 3.x or 2.x message, from the view with traits applied. */
export function schemaOf(message: JsonObject, part: MessagePart): MessageSchema {
  const written = spotAt(message, part);
  const wrapper = isMultiFormat(written.value) ? written.value : undefined;
  const spot = wrapper ? spotAt(wrapper, 'schema') : written;
  const format = wrapper ? wrapper.schemaFormat : part === 'payload' ? message.schemaFormat : undefined;
  const lacksTrait = originOf(message)?.incomplete === true;
  return {
    ...spot,
    value: spot.value ?? (part === 'headers' ? NO_HEADERS : undefined),
    language: spot.value === undefined ? 'asyncapi' : languageOf(format),
    isUnreadable: isBroken(spot.value) || (lacksTrait && part === 'headers'),
  };
}
