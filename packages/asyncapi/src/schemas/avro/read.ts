import { follow, isContainer, isObject, isReference, originOf, printValue } from '@asynclint/document';
import type { Container, JsonObject, Key } from '@asynclint/document';
import { describeValue } from '../phrases.js';
import { subschemaIn } from '../unwrap.js';
import { linksAt, type NameLinks } from './links.js';
import { notAvroFault } from './not-avro.js';
import { COMPLEX, PRIMITIVES, fullNameOf, isNamedKind, namespaceOf, qualified } from './types.js';
import type { AvroEntry, AvroFault, AvroField, AvroType } from './types.js';
import { unknownName } from './unknown-name.js';

const DEEPEST = 600;
const MOST_SUGGESTIONS = 50;
const UNKNOWN: AvroType = { kind: 'unknown', name: '' };
const BUILT_IN = new Map<unknown, AvroType>(PRIMITIVES.map((kind) => [kind, { kind, name: kind }]));

interface Scope {
  readonly namespace: string;
  /** The schema that the last reference led to. Files that are complete by themselves may define the same name. */
  readonly resource: unknown;
  readonly depth: number;
}

const faultAt = (at: AvroEntry | undefined, message: string): AvroFault => ({
  message,
  from: at?.from,
  path: at ? [at.key] : [],
});

/** What the Avro schemas of one document share, so that a part is linked once however many of them refer to it. */
export class AvroParts {
  readonly readers: Map<Container, AvroReader> = new Map();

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
  /** The uses of names that nothing defines. */
  readonly undefinedNames: AvroFault[] = [];
  /** The types that are written as objects. */
  readonly objects: JsonObject[] = [];
  /** Entries that lead to a schema in another format. */
  readonly foreign: AvroEntry[] = [];
  /** The records, enums and fixed types, by the objects that they are written as. */
  readonly definitions: Map<JsonObject, AvroType> = new Map();
  /** The definitions outside the schema that its names lead to. */
  readonly linked: Map<string, JsonObject> = new Map();
  /** The schemas that linked a part of this one first. */
  readonly lenders: Set<AvroReader> = new Set();
  readonly #parts = new Map<Container, AvroType>();
  readonly #names = new Map<string, { type: AvroType; resource: unknown }>();
  /** Whether a part that was not understood may define further names. */
  #hasGaps = false;
  #links: NameLinks | undefined;

  /** `entry` holds the schema. One that is only a name or a text has no place of its own. */
  constructor(
    schema: unknown,
    private readonly shared: AvroParts = new AvroParts(),
    private readonly entry?: AvroEntry,
  ) {
    this.type = this.#read(schema, undefined, { namespace: '', resource: schema, depth: 0 });
    for (const part of this.#parts.keys()) shared.readers.set(part, this);
  }

  #borrow(part: Container): AvroType | undefined {
    const lender = this.shared.readers.get(part);
    if (!lender) return undefined;
    const type = lender.#parts.get(part);
    this.lenders.add(lender);
    this.#hasGaps ||= lender.#hasGaps;
    return type;
  }

  #fail(at: AvroEntry | undefined, message: string, fix?: AvroFault['fix']): AvroType {
    this.faults.push({ ...faultAt(at, message), fix });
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
    const misplaced = notAvroFault(value, at ?? this.entry);
    if (misplaced) {
      this.faults.push(misplaced);
      return this.#skip();
    }
    if (typeof value === 'string' && /^\s*[{[]/.test(value)) {
      this.#skip();
      return this.#fail(
        at,
        'This Avro schema is JSON text in a string. Write it as a YAML or JSON object, or refer to an .avsc file.',
      );
    }
    if (typeof value === 'string') return this.#named(value, at, outer);
    if (value === null) {
      // Under a key, null is also what YAML makes of a type that was left out.
      const fix = Array.isArray(at?.from) ? { value: 'null' } : undefined;
      return this.#fail(at, `The Avro type "null" is a string. Put it in quotes.`, fix);
    }
    if (!isContainer(value))
      return this.#fail(at, `An Avro type is a name, an object or a list, not ${describeValue(value)}.`);
    const isInPlace = originOf(value)?.holder?.source === originOf(at?.from)?.source;
    const scope = isInPlace ? outer : { ...outer, resource: value };
    return (
      this.#parts.get(value) ??
      this.#borrow(value) ??
      (Array.isArray(value) ? this.#union(value, scope) : this.#object(value, scope))
    );
  }

  #named(name: string, at: AvroEntry | undefined, scope: Scope): AvroType {
    const { namespace, depth } = scope;
    const type = BUILT_IN.get(name) ?? (this.#names.get(qualified(name, namespace)) ?? this.#names.get(name))?.type;
    if (type) return type;
    if (COMPLEX.includes(name)) {
      this.#skip();
      return this.#fail(
        at,
        `"${name}" is no Avro type by itself. Nest an object here, with "type: ${name}" and its attributes.`,
      );
    }
    const entry = at ?? this.entry;
    const links = (this.#links ??= linksAt(entry?.from));
    const link = links?.at(entry, name);
    if (link === 'unparsable') this.#skip();
    else if (typeof link === 'object') {
      this.linked.set(link.name, link.written);
      return this.#read(link.written, undefined, {
        namespace: link.enclosing,
        resource: link.written,
        depth: depth + 1,
      });
    }
    if (!this.#hasGaps) {
      const known =
        this.undefinedNames.length < MOST_SUGGESTIONS ? [...this.#names.keys(), ...(links?.names ?? [])] : [];
      this.undefinedNames.push({ ...faultAt(at, ''), ...unknownName(name, { entry, namespace, known, link }) });
    }
    return { kind: 'unknown', name };
  }

  #union(written: unknown[], scope: Scope): AvroType {
    const union: AvroType = { kind: 'union', name: 'union', branches: [], list: written };
    this.#parts.set(written, union);
    const names = new Set<string>();
    for (const key of written.keys()) {
      const before = this.undefinedNames.length;
      let branch = this.#readAt(written, key, scope);
      // The inner list is the mistake, and what it holds is reported once it is gone.
      if (branch.kind === 'union') this.undefinedNames.length = before;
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
    this.objects.push(written);
    if (isNamedKind(kind)) return this.#define(written, scope);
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
      const [faults, names] = [this.faults.length, this.undefinedNames.length];
      this.#parts.set(written, this.#skip());
      type = this.#readAt(written, 'type', scope);
      [this.faults.length, this.undefinedNames.length] = [faults, names];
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
    const name = isNamed ? fullNameOf(written, outer.namespace) : `unnamed ${this.#parts.size}`;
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
    const scope = { ...outer, namespace: namespaceOf(name) };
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
