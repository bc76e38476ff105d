import type { Container, JsonObject } from '@asynclint/document';
import type { Match } from '@asynclint/engine';
import type { SchemaLanguage } from './schema-format.js';
import type { Kind, Slot } from './grammar.js';

/** An entry where the specification expects an object of some kind. Its `value` may be anything. */
export interface Site extends Match {
  readonly kind: Kind;
  /** The object that has the field, and the field. The document itself has neither. */
  readonly owner: Declared | undefined;
  readonly field: string;
  readonly slot: Slot;
  /** The language of the schema that this is, or is part of. */
  readonly language: SchemaLanguage;
  /** The same by `schemaFormat` alone, without regard to `$schema`. */
  readonly statedLanguage: SchemaLanguage;
  /** Whether the value is written somewhere else, and a reference or a YAML alias stands here. */
  readonly isIndirect: boolean;
  /** @internal The object or list as it is written. That is `value` itself if no reference or trait changes it. */
  readonly source: Container | undefined;
}

/** The site that an object counts as declared at: where it is written if the document has it in place. */
export interface Declared extends Site {
  readonly value: JsonObject;
}

/** A reference to an object that is declared as another kind. */
export interface Misfit {
  readonly site: Site;
  readonly target: Declared;
}
