import { follow, isContainer, isObject, isReference, memoize, originOf } from '@asynclint/document';
import type { Container, JsonObject, Key, SourceFile } from '@asynclint/document';
import type { Site } from '../../model/site.js';
import { subschemaIn } from '../unwrap.js';
import type { NamedType } from './links.js';
import { COMPLEX, PRIMITIVES, fullNameOf, isNamedKind, namespaceOf, qualified, type AvroEntry } from './types.js';

/** A schema, or a part of one that a reference leads to, as far as it is written in one place. */
export interface Piece {
  readonly types: Map<string, NamedType>;
  /** Whether another schema has it as a part, and so lends it a namespace. */
  isPart: boolean;
}

/** A name that stands for a type. */
export interface NameUse {
  readonly name: string;
  readonly namespace: string;
  readonly entry: AvroEntry;
  /** A schema that is nothing but the name has none. */
  readonly piece: Piece | undefined;
  /** Its definition, if that comes earlier in the piece. */
  readonly local: NamedType | undefined;
}

const KEYWORDS = new Set<string>([...PRIMITIVES, ...COMPLEX]);

export const entryOfSite = ({ parent, key }: Site): AvroEntry => ({ from: parent?.value as Container, key });

const isDefinition = (value: JsonObject): boolean => isNamedKind(value.type) && typeof value.name === 'string';

function isInPlace(value: Container, { from, key }: AvroEntry): boolean {
  const origin = originOf(value);
  return origin?.key === key && origin.holder?.source === originOf(from)?.source;
}

/** The names that some Avro schemas define and use. */
export class Outline {
  readonly uses: NameUse[] = [];
  readonly pieces: Map<Container, Piece> = new Map();
  /** Pieces wait here, since references can nest without limit. */
  readonly #waiting: (() => void)[] = [];

  addEntry(entry: AvroEntry): void {
    this.#visitEntry(entry, '', undefined);
    this.#finish();
  }

  addType({ written, enclosing }: NamedType): void {
    this.#enter(written, enclosing);
    this.#finish();
  }

  #finish(): void {
    for (const visit of this.#waiting) visit();
    this.#waiting.length = 0;
  }

  #enter(value: Container, namespace: string): Piece {
    const known = this.pieces.get(value);
    if (known) return known;
    const piece: Piece = { types: new Map(), isPart: false };
    this.pieces.set(value, piece);
    this.#waiting.push(() => this.#visit(value, namespace, piece));
    return piece;
  }

  #visitEntry(entry: AvroEntry, namespace: string, piece: Piece | undefined): void {
    const value = subschemaIn('avro', (entry.from as JsonObject)[entry.key]);
    if (typeof value === 'string') {
      if (KEYWORDS.has(value) || !/^[\w.]{1,200}$/.test(value)) return;
      const local = piece?.types.get(qualified(value, namespace)) ?? piece?.types.get(value);
      this.uses.push({ name: value, namespace, entry, piece, local });
    } else if (!isContainer(value) || isReference(value)) return;
    else if (piece && isInPlace(value, entry)) this.#visit(value, namespace, piece);
    else this.#enter(value, namespace).isPart ||= piece !== undefined;
  }

  #visit(value: Container, enclosing: string, piece: Piece): void {
    let namespace = enclosing;
    const visitAt = (from: Container, key: Key): void => this.#visitEntry({ from, key }, namespace, piece);
    if (Array.isArray(value)) return value.forEach((_, index) => visitAt(value, index));
    if (value.type === 'array') return visitAt(value, 'items');
    if (value.type === 'map') return visitAt(value, 'values');
    if (!isDefinition(value)) return visitAt(value, 'type');
    const name = fullNameOf(value, enclosing);
    piece.types.set(name, { name, written: value, enclosing });
    namespace = namespaceOf(name);
    const fields = follow(value.fields);
    if (!Array.isArray(fields)) return;
    // Fields that are written elsewhere may lead back here, so each of those is a piece.
    const areInPlace = isInPlace(fields, { from: value, key: 'fields' });
    fields.map(follow).forEach((field, key) => {
      if (!isObject(field)) return;
      if (areInPlace && isInPlace(field, { from: fields, key })) visitAt(field, 'type');
      else this.#enter(field, namespace).isPart = true;
    });
  }
}

/** The namespace that a definition, or a protocol, gives to what is written inside it. */
function namespaceWithin(value: Container, enclosing: string): string {
  if (Array.isArray(value)) return enclosing;
  if (isDefinition(value)) return namespaceOf(fullNameOf(value, enclosing));
  return typeof value.protocol === 'string' && typeof value.namespace === 'string' ? value.namespace : enclosing;
}

/** The namespace inside a value by its own file, which a reference into that file passes over. */
export function writtenNamespace(value: Container): string {
  const around: Container[] = [];
  for (let at = originOf(value); at; at = at.holder) around.push(at.source);
  return around.reduceRight((enclosing, each) => namespaceWithin(each, enclosing), '');
}

/** The first definition of each name in a file, whatever holds it: a list, a map, a protocol or another type. */
export const typesIn: (file: SourceFile) => ReadonlyMap<string, NamedType> = memoize((file) => {
  const types = new Map<string, NamedType>();
  const visit = (value: Container, enclosing: string): void => {
    if (!Array.isArray(value) && isDefinition(value) && (value.fields ?? value.symbols ?? value.size) !== undefined) {
      const name = fullNameOf(value, enclosing);
      if (!types.has(name)) types.set(name, { name, written: value, enclosing });
    }
    const namespace = namespaceWithin(value, enclosing);
    for (const [key, child] of Object.entries(value)) {
      const origin = originOf(child);
      if (origin?.holder?.source === value && String(origin.key) === key) visit(child as Container, namespace);
    }
  };
  if (isContainer(file.data)) visit(file.data, '');
  return types;
});
