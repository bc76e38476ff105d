import { didYouMean, follow, isContainer, isObject, isReference, originOf, printValue } from '@asynclint/document';
import type { Container, JsonObject, Key } from '@asynclint/document';
import { describeValue } from '../phrases.js';
import { subschemaIn } from '../unwrap.js';
import { PRIMITIVES, shortName, type AvroFault, type AvroField, type AvroType } from './types.js';

const DEEPEST = 600;
const MOST_SUGGESTIONS = 50;
const UNKNOWN: AvroType = { kind: 'unknown', name: '' };
const BUILT_IN = new Map<unknown, AvroType>(PRIMITIVES.map((kind) => [kind, { kind, name: kind }]));
const COMPLEX = ['record', 'enum', 'array', 'map', 'fixed', 'error'];
const FROM_JSON_SCHEMA = new Map([
  ['integer', '"int" or "long"'],
  ['number', '"float" or "double"'],
  ['object', '"record" or "map"'],
]);

/** An entry of a schema that holds a type. */
export interface AvroEntry {
  readonly from: Container;
  readonly key: Key;
}

interface Scope {
  readonly namespace: string;
  /** The schema that the last reference led to. Files that are complete by themselves may define the same name. */
  readonly resource: unknown;
  readonly depth: number;
}

const qualified = (name: string, namespace: string): string =>
  name.includes('.') ? name.replace(/^\./, '') : namespace === '' ? name : `${namespace}.${name}`;

const faultAt = (at: AvroEntry | undefined, message: string): AvroFault => ({
  message,
  from: at?.from,
  path: at ? [at.key] : [],
});

/** What the Avro schemas of one document share, so that a part is linked once however many of them refer to it. */
export class AvroParts {
  readonly readers: Map<Container, AvroReader> = new Map();
  readonly byShortName: Map<string, AvroType> = new Map();

  /** `isForeign` tells a value that is declared as a schema of another format. */
  constructor(readonly isForeign: (value: unknown) => boolean = () => false) {}
}

/**
 * Resolves the names and references of an Avro schema. An Avro parser expects a tree, and takes a named type that two
 * references lead to for two definitions of one name. The lists leave out what is in borrowed parts.
 */
export class AvroReader {
  readonly type: AvroType;
  readonly faults: AvroFault[] = [];
  /** Entries that lead to a schema in another format. */
  readonly foreign: AvroEntry[] = [];
  /** The records, enums and fixed types, by the objects that they are written as. */
  readonly definitions: Map<JsonObject, AvroType> = new Map();
  /** The schemas that linked a part of this one first. */
  readonly lenders: Set<AvroReader> = new Set();
  readonly #parts = new Map<Container, AvroType>();
  readonly #names = new Map<string, { type: AvroType; resource: unknown }>();
  readonly #undefinedNames: { name: string; fault: AvroFault }[] = [];
  /** Whether a part that was not understood may define further names. */
  #hasGaps = false;
  /** Whether a later schema has this one as a part, and so may define names for it. */
  #isPart = false;

  constructor(
    schema: unknown,
    private readonly shared: AvroParts = new AvroParts(),
  ) {
    this.type = this.#read(schema, undefined, { namespace: '', resource: schema, depth: 0 });
    for (const part of this.#parts.keys()) shared.readers.set(part, this);
    for (const [name, { type }] of this.#names) shared.byShortName.set(shortName(name), type);
  }

  /** The uses of names that nothing defines, as far as the schemas linked so far show. */
  get undefinedNames(): AvroFault[] {
    return this.#undefinedNames
      .filter(({ name }) => !this.#isPart || !this.shared.byShortName.has(shortName(name)))
      .map(({ fault }) => fault);
  }

  #borrow(part: Container, at: AvroEntry | undefined): AvroType | undefined {
    const lender = this.shared.readers.get(part);
    if (!lender) return undefined;
    const type = lender.#parts.get(part);
    this.lenders.add(lender);
    this.#hasGaps ||= lender.#hasGaps;
    lender.#isPart ||= at !== undefined && type === lender.type;
    return type;
  }

  #fail(at: AvroEntry | undefined, message: string): AvroType {
    this.faults.push(faultAt(at, message));
    return UNKNOWN;
  }

  #skip(): AvroType {
    this.#hasGaps = true;
    return UNKNOWN;
  }

  #readAt(from: Container, key: Key, scope: Scope): AvroType {
    return this.#read((from as JsonObject)[key], { from, key }, { ...scope, depth: scope.depth + 1 });
  }

  #read(written: unknown, at: AvroEntry | undefined, outer: Scope): AvroType {
    const value = subschemaIn('avro', written);
    if (value === undefined || this.shared.isForeign(value)) {
      if (at) this.foreign.push(at);
      return this.#skip();
    }
    if (isReference(value) || outer.depth > DEEPEST) return this.#skip();
    if (typeof value === 'string' && /^\s*[{[]/.test(value)) {
      this.#skip();
      return this.#fail(
        at,
        'This Avro schema is JSON text in a string. Write it as a YAML or JSON object, or refer to an .avsc file.',
      );
    }
    if (typeof value === 'string') return this.#named(value, at, outer);
    if (value === null) return this.#fail(at, `The Avro type "null" is a string. Put it in quotes.`);
    if (!isContainer(value))
      return this.#fail(at, `An Avro type is a name, an object or a list, not ${describeValue(value)}.`);
    const isInPlace = originOf(value)?.holder?.source === originOf(at?.from)?.source;
    const scope = isInPlace ? outer : { ...outer, resource: value };
    return (
      this.#parts.get(value) ??
      this.#borrow(value, at) ??
      (Array.isArray(value) ? this.#union(value, scope) : this.#object(value, scope))
    );
  }

  #named(name: string, at: AvroEntry | undefined, { namespace }: Scope): AvroType {
    const type = BUILT_IN.get(name) ?? (this.#names.get(qualified(name, namespace)) ?? this.#names.get(name))?.type;
    if (type) return type;
    if (COMPLEX.includes(name)) {
      this.#skip();
      return this.#fail(
        at,
        `"${name}" is no Avro type by itself. Nest an object here, with "type: ${name}" and its attributes.`,
      );
    }
    // Listing the names of each borrowed part would be quadratic, so any name of the document may be among them.
    const borrowed = this.lenders.size > 0 ? this.shared.byShortName.get(shortName(name)) : undefined;
    if (borrowed || this.#hasGaps) return borrowed ?? { kind: 'unknown', name };
    const fault = faultAt(at, `${printValue(name)} is not an Avro type.${this.#remedyFor(name)}`);
    this.#undefinedNames.push({ name, fault });
    return { kind: 'unknown', name };
  }

  #remedyFor(name: string): string {
    const counterpart = FROM_JSON_SCHEMA.get(name);
    if (counterpart) return ` Use ${counterpart}.`;
    const names = this.#undefinedNames.length < MOST_SUGGESTIONS ? [...this.#names.keys()] : [];
    const elsewhere = names.find((known) => known.endsWith(`.${name}`));
    if (elsewhere) return ` Did you mean ${printValue(elsewhere)}?`;
    const near = didYouMean(name, [...PRIMITIVES, ...COMPLEX, ...names, ...names.map(shortName)]);
    return near || ' Use a primitive type, or define this name before it is used.';
  }

  #union(written: unknown[], scope: Scope): AvroType {
    const union: AvroType = { kind: 'union', name: 'union', branches: [], list: written };
    this.#parts.set(written, union);
    const names = new Set<string>();
    for (const key of written.keys()) {
      const before = this.#undefinedNames.length;
      let branch = this.#readAt(written, key, scope);
      // The inner list is the mistake, and what it holds is reported once it is gone.
      if (branch.kind === 'union') this.#undefinedNames.length = before;
      const at = { from: written, key };
      if (branch.kind === 'union') branch = this.#fail(at, 'An Avro union may not hold a union. Merge the two lists.');
      else if (branch.kind !== 'unknown' && names.has(branch.name))
        this.#fail(at, `This Avro union already has the type ${printValue(branch.name)}. Remove one of them.`);
      names.add(branch.name);
      union.branches.push(branch);
    }
    return union;
  }

  #object(written: JsonObject, scope: Scope): AvroType {
    const { type: kind } = written;
    const at = { from: written, key: 'type' };
    if (kind === 'record' || kind === 'error' || kind === 'enum' || kind === 'fixed')
      return this.#define(written, scope);
    if (kind === 'array' || kind === 'map') {
      const type: AvroType = { kind, name: kind, written, element: UNKNOWN };
      this.#parts.set(written, type);
      const key = kind === 'array' ? 'items' : 'values';
      if (written[key] === undefined)
        this.#fail({ from: written, key }, `An Avro ${kind} needs "${key}". Add the type of its ${key}.`);
      else type.element = this.#readAt(written, key, scope);
      return type;
    }
    let type = UNKNOWN;
    if (typeof kind === 'string') type = this.#named(kind, at, scope);
    else if (kind === undefined) this.#fail(at, 'This Avro schema has no "type". Add one, such as "record".');
    else if (kind === null) this.#read(kind, at, scope);
    else if (!isReference(kind)) {
      // The object around it is the mistake. The type in it can still be compared with another.
      const [faults, names] = [this.faults.length, this.#undefinedNames.length];
      this.#parts.set(written, this.#skip());
      type = this.#readAt(written, 'type', scope);
      [this.faults.length, this.#undefinedNames.length] = [faults, names];
      this.#fail(
        at,
        `The "type" of an Avro schema is a name, not ${describeValue(kind)}. Write the type without the object around it.`,
      );
    }
    if (type.kind === 'unknown') this.#skip();
    else if (BUILT_IN.has(kind)) type = { ...type, written };
    this.#parts.set(written, type);
    return type;
  }

  #define(written: JsonObject, outer: Scope): AvroType {
    const isNamed = typeof written.name === 'string';
    const namespace = typeof written.namespace === 'string' ? written.namespace : outer.namespace;
    const name = isNamed ? qualified(written.name as string, namespace) : `unnamed ${this.#parts.size}`;
    const symbols: unknown[] = Array.isArray(written.symbols) ? written.symbols : [];
    const fields = new Map<string, AvroField>();
    const type: AvroType =
      written.type === 'enum'
        ? { kind: 'enum', name, written, symbols }
        : written.type === 'fixed'
          ? { kind: 'fixed', name, written, size: written.size }
          : { kind: 'record', name, written, fields };
    this.#parts.set(written, type);
    this.definitions.set(written, type);
    if (this.#names.get(name)?.resource === outer.resource)
      this.#fail(
        { from: written, key: 'name' },
        `The Avro type ${printValue(name)} is already defined. Refer to it by its name, or rename this one.`,
      );
    this.#names.set(name, { type, resource: outer.resource });
    if (!isNamed) this.#skip();
    if (type.kind !== 'record') return type;
    const scope = { ...outer, namespace: name.slice(0, Math.max(name.lastIndexOf('.'), 0)) };
    const listed = follow(written.fields);
    const all = Array.isArray(listed) ? listed.map(follow) : [undefined];
    for (const field of all) {
      if (!isObject(field) || isReference(field)) {
        this.#skip();
        type.isIncomplete = true;
        continue;
      }
      const held =
        field.type === undefined
          ? this.#fail({ from: field, key: 'type' }, 'This Avro field has no "type". Add one.')
          : this.#readAt(field, 'type', scope);
      fields.set(typeof field.name === 'string' ? field.name : '', { type: held, written: field });
    }
    return type;
  }
}
