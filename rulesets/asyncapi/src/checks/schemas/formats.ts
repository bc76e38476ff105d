import {
  languageOf,
  listedSpellingOf,
  modelOf,
  namesItsFormat,
  versionOf,
  type Declared,
  type Model,
  type SchemaLanguage,
  type Site,
} from '@asynclint/asyncapi';
import { entryOf, type JsonObject } from '@asynclint/document';
import type { Pointer } from '@asynclint/engine';

/** An object that has a `schemaFormat`. */
export interface StatedFormat {
  readonly holder: JsonObject;
  readonly format: string;
  /** The listed value, if the format is one of those under another name. */
  readonly listed: string | undefined;
}

/** Each `schemaFormat` of a document: on Multi Format Schema Objects in 3.x, and on messages and traits in 2.x. */
export function statedFormats(root: unknown): StatedFormat[] {
  const model = modelOf(root);
  const { major = 3, minor = 0 } = versionOf(root) ?? {};
  const holders =
    major === 2 ? [...model.objects('Message'), ...model.objects('MessageTrait')] : model.objects('MultiFormatSchema');
  const spellings = new Map<string, string | undefined>();
  return holders.flatMap(({ value: holder }) => {
    const { schemaFormat: format } = holder;
    if (typeof format !== 'string') return [];
    if (!spellings.has(format)) spellings.set(format, listedSpellingOf(format, `${major}.${minor}.0`));
    return { holder, format, listed: spellings.get(format) };
  });
}

/** The `schemaFormat` that is in force for the schema at a site. In 2.x a trait wins over its message. */
export function formatAt({ owner }: Site): unknown {
  const traits =
    owner?.kind === 'Message' && Array.isArray(owner.value.traits) ? (owner.value.traits as unknown[]) : [];
  return [owner?.value, ...traits].map((each) => entryOf(each, 'schemaFormat')).findLast((each) => each !== undefined);
}

/** The entry of a site, or the text that a reference there leads to. */
export function pointerTo({ parent, key }: Site): Pointer {
  return { from: parent?.value as object, path: [key] };
}

/** The language that a schema has by where it is written, and whether a `schemaFormat` says so. */
export interface OwnLanguage {
  readonly language: SchemaLanguage;
  readonly isStated: boolean;
}

const isSchema = ({ kind }: Declared): boolean => kind === 'Schema' || kind === 'ForeignSchema';

/** Undefined for a schema in a file of its own, which is in the format of whatever refers to it. */
export function ownLanguageOf(value: unknown, model: Model): OwnLanguage | undefined {
  if (namesItsFormat(value)) return { language: languageOf(value.schemaFormat), isStated: true };
  const declared = model.declarationOf(value);
  if (!declared || !isSchema(declared)) return undefined;
  let at: Declared | undefined = declared;
  for (; at && isSchema(at); at = at.owner) if (at.isIndirect) return undefined;
  return { language: declared.language, isStated: at?.kind === 'MultiFormatSchema' };
}
