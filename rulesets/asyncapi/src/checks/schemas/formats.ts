import { defineFunction, modelOf, validateForeignSchema } from '@asynclint/rules';
import type { Declared, RuleFunction, SchemaLanguage, Site } from '@asynclint/rules';
import { listedSpellingOf } from './listed-formats.js';

/** The `schemaFormat` of a Multi Format Schema Object in 3.x, or of a message or trait in 2.x. */
export interface StatedFormat {
  readonly format: string;
  /** The listed value, if the format is one of those under another name. */
  readonly listed: string | undefined;
}

export function statedFormatOf(
  { kind, value: { schemaFormat: format } }: Declared,
  root: unknown,
): StatedFormat | undefined {
  const { major = 3, minor = 0 } = modelOf(root).version ?? {};
  if (typeof format !== 'string' || !(major === 2 ? kind.startsWith('Message') : kind === 'MultiFormatSchema'))
    return undefined;
  return { format, listed: listedSpellingOf(format, `${major}.${minor}.0`) };
}

/** Checks the schemas of one language that `#ForeignSchema` selects. */
export function isValidIn(language: SchemaLanguage): RuleFunction {
  return defineFunction((_schema, _, context) => {
    const site = context.match as Site;
    return site.kind === 'ForeignSchema' && site.language === language
      ? validateForeignSchema(site, context)
      : undefined;
  });
}
