import {
  follow,
  isBroken,
  isContainer,
  isObject,
  originOf,
  type Container,
  type JsonObject,
  type Key,
} from '@asynclint/document';
import type { Match } from '@asynclint/engine';
import { isJsonSchemaLanguage, type SchemaLanguage } from '../schema-format.js';
import { Strays } from '../syntax/strays.js';
import { versionOf } from '../version.js';
import { BINDING_FIELDS, GRAMMAR_2, GRAMMAR_3, type Fields, type Grammar, type Kind, type Slot } from './grammar.js';
import { isAvroOnly, isMultiFormat, languageOfMultiFormat, languageOfPayload } from './language.js';

export { isMultiFormat };

/** An entry where the specification expects an object of some kind. Its `value` may be anything. */
export interface Site extends Match {
  readonly kind: Kind;
  /** The object that has the field, and the field. The document itself has neither. */
  readonly owner: Declared | undefined;
  readonly field: string;
  readonly slot: Slot;
  /** The language of the schema that this is, or is part of. */
  readonly language: SchemaLanguage;
  /** Whether the value is written somewhere else, and a reference or a YAML alias stands here. */
  readonly isIndirect: boolean;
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

const NONE: readonly never[] = [];

/** The objects of one view of a document, by kind. Each is found once, however many references lead to it. */
export class Model {
  readonly misfits: Misfit[] = [];
  /** Entries that are left out of the model, because they refer to the wrong thing or should be references. */
  readonly strays: Strays;
  readonly #objects = new Map<Kind, Declared[]>();
  readonly #sites = new Map<Kind, Site[]>();
  readonly #declarations = new Map<unknown, Declared>();
  readonly #grammar: Grammar;
  readonly #isVersion2: boolean;
  /** Sites to declare, in order of precedence: written in place, referenced, and only pointed at. */
  readonly #queues: [Site[], Site[], Site[]] = [[], [], []];

  constructor(root: unknown) {
    this.#isVersion2 = versionOf(root)?.major === 2;
    this.#grammar = this.#isVersion2 ? GRAMMAR_2 : GRAMMAR_3;
    this.strays = new Strays(this.#grammar);
    if (!versionOf(root)) return;
    const slot: Slot = { kind: 'Document', shape: 'one' };
    const site = { value: root, key: '', parent: undefined, kind: slot.kind, owner: undefined, field: '', slot };
    this.#queues[0].push({ ...site, language: 'asyncapi', isIndirect: false });
    const heads = [0, 0, 0];
    for (let rank = 0; rank < heads.length;) {
      const next = this.#queues[rank]?.[heads[rank] as number];
      if (next) {
        (heads[rank] as number)++;
        this.#declare(next);
        rank = 0;
      } else rank++;
    }
    for (const queue of this.#queues) queue.length = 0;
  }

  /** Each object of a kind, once. */
  objects(kind: Kind): readonly Declared[] {
    return this.#objects.get(kind) ?? NONE;
  }

  /** Every entry that should hold an object of a kind, whatever it holds, except broken references and misfits. */
  sites(kind: Kind): readonly Site[] {
    return this.#sites.get(kind) ?? NONE;
  }

  declarationOf(value: unknown): Declared | undefined {
    return this.#declarations.get(value);
  }

  /** The fields of an object that hold other objects. */
  fieldsOf({ kind, key, owner }: Declared): Fields | undefined {
    if (kind !== 'Binding') return this.#grammar[kind];
    const protocols = owner && BINDING_FIELDS[owner.kind];
    return protocols && Object.hasOwn(protocols, key) ? protocols[key] : undefined;
  }

  #declare(site: Site): void {
    const { value, kind, parent } = site;
    if (parent && this.strays.has(parent.value as Container, site.key, value, kind)) return;
    const known = isObject(value) ? this.#declarations.get(value) : undefined;
    // One YAML anchor may serve as several kinds.
    if (known && known.kind !== kind && !isAlias(site)) {
      this.misfits.push({ site, target: known });
      return;
    }
    push(this.#sites, kind, site);
    // In the source view references are still there, and stand for an object that is declared elsewhere.
    if (!isObject(value) || known?.kind === kind || (typeof value.$ref === 'string' && site.owner)) return;
    const declared = site as Declared;
    if (!known) this.#declarations.set(value, declared);
    push(this.#objects, kind, declared);
    const fields = this.fieldsOf(declared);
    if (fields) {
      for (const field of Object.keys(value)) {
        if (Object.hasOwn(fields, field)) this.#fill(declared, field, fields[field] as Slot);
      }
    } else if (kind in BINDING_FIELDS) {
      for (const protocol of Object.keys(value)) {
        if (!protocol.startsWith('x-')) this.#enqueue(declared, protocol, BINDING, declared, protocol);
      }
    }
  }

  #fill(owner: Declared, field: string, slot: Slot): void {
    const value = follow(owner.value[field]);
    if (slot.shape === 'one' || (slot.shape === 'either' && !Array.isArray(value))) {
      return this.#enqueue(owner, field, slot, owner, field);
    }
    if (isBroken(value) || this.strays.rejectsCollection(owner.value, field, value, slot)) return;
    if (!isContainer(value) || Array.isArray(value) === (slot.shape === 'map')) return;
    const parent: Match = { value, key: field, parent: owner };
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value))
      this.#enqueue(owner, field, slot, parent, key);
  }

  #enqueue(owner: Declared, field: string, slot: Slot, parent: Match, key: Key): void {
    const holder = parent.value as Container;
    const value = follow((holder as JsonObject)[key]);
    if (isBroken(value)) return;
    const origin = originOf(value);
    const isIndirect =
      origin !== undefined && (origin.key !== key || origin.holder?.source !== originOf(holder)?.source);
    const language = this.#languageIn(owner, field, slot, value);
    const kind = this.#kindOf(slot, value, language);
    const isPlain = !isIndirect && !slot.pointer && isObject(value) && value.$ref === undefined;
    if (!isPlain && this.strays.rejectsObject(holder, key, value, kind, slot)) return;
    const site: Site = { value, key, parent, kind, owner, field, slot, language, isIndirect };
    this.#queues[slot.pointer ? 2 : isIndirect ? 1 : 0].push(site);
  }

  #languageIn(owner: Declared, field: string, slot: Slot, value: unknown): SchemaLanguage {
    if (owner.kind === 'Schema') return owner.language;
    if (owner.kind === 'MultiFormatSchema') return languageOfMultiFormat(owner.value);
    if (field === 'payload') return languageOfPayload(owner.value, this.#isVersion2);
    return slot.avro && isAvroOnly(value) ? 'avro' : 'asyncapi';
  }

  #kindOf({ kind, multiFormat }: Slot, value: unknown, language: SchemaLanguage): Kind {
    if (kind === 'Schema') {
      if (!isJsonSchemaLanguage(language)) return 'ForeignSchema';
      return multiFormat && isMultiFormat(value) ? 'MultiFormatSchema' : kind;
    }
    return kind === 'Message' && this.#isVersion2 && isObject(value) && 'oneOf' in value ? 'MessageChoice' : kind;
  }
}

const BINDING: Slot = { kind: 'Binding', shape: 'one' };

function isAlias({ parent, key, value }: Site): boolean {
  const written = originOf(parent?.value)?.source as JsonObject | undefined;
  return written?.[key] === originOf(value)?.source;
}

function push<Item>(lists: Map<Kind, Item[]>, kind: Kind, item: Item): void {
  if (lists.get(kind)?.push(item) === undefined) lists.set(kind, [item]);
}

const models = new WeakMap<object, Model>();

/** The model of a view, which is built once. */
export function modelOf(root: unknown): Model {
  if (!isContainer(root)) return new Model(root);
  let model = models.get(root);
  if (!model) models.set(root, (model = new Model(root)));
  return model;
}
