import { follow, isBroken, isObject, printValue, type JsonObject } from '@asynclint/document';
import { side, spotAt, type Spot } from '../spot.js';

export const PRIMITIVES: ReadonlySet<string> = new Set('null boolean int long float double bytes string'.split(' '));
const NAMED = new Set(['record', 'enum', 'fixed']);

/** One use of a type in an Avro schema. */
export interface AvroType {
  /** A primitive or complex type, `union`, `reference` for a name, or `unreadable`. */
  readonly kind: string;
  readonly spot: Spot;
  /** Names it in a message. */
  readonly subject: string;
  /** The schema, where it is an object. */
  readonly schema: JsonObject;
  /** The full name of a named type, or the name that a reference gives. */
  readonly name: string;
  /** The branches of a union, the types of a record's fields, or the one type of an array's items or a map's values. */
  readonly members: AvroType[];
  /** What a reference names, if the schema defines it. */
  target?: AvroType;
}

export const shortName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

export function fieldsOf({ schema }: AvroType): JsonObject[] {
  const fields = follow(schema.fields);
  return Array.isArray(fields) ? fields.map(follow).filter(isObject) : [];
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'union';
  const type = isObject(value) ? value.type : value;
  if (typeof type !== 'string' || isBroken(value)) return 'unreadable';
  if (type === 'error') return 'record';
  return PRIMITIVES.has(type) || (isObject(value) && ['array', 'map', ...NAMED].includes(type)) ? type : 'reference';
}

/** Reads a schema into a graph, with names resolved as "Names" in the Avro specification says. */
export function readAvro(root: Spot): AvroType {
  const byObject = new Map<unknown, AvroType>();
  const byName = new Map<string, AvroType>();
  const queue: [AvroType, string][] = [];
  const qualify = (name: string, space: string): string => (name.includes('.') || !space ? name : `${space}.${name}`);

  const read = (written: Spot, owner: string, enclosing: string): AvroType => {
    const isWrapped = isObject(written.value) && typeof written.value.type === 'object';
    const spot = isWrapped ? spotAt(written.from, 'type') : written;
    const { value } = spot;
    const known = byObject.get(value);
    if (known) return known;
    const kind = kindOf(value);
    const schema = isObject(value) ? value : {};
    const isNamed = NAMED.has(kind);
    const space = typeof schema.namespace === 'string' ? schema.namespace : enclosing;
    const given = isNamed ? schema.name : (schema.type ?? value);
    const name = typeof given !== 'string' ? '' : isNamed ? qualify(given, space) : given;
    const type = { kind, spot, schema, name, subject: isNamed ? printValue(shortName(name)) : owner, members: [] };
    if (typeof value === 'object') byObject.set(value, type);
    if (isNamed) byName.set(name, type);
    queue.push([type, isNamed ? name.slice(0, Math.max(0, name.lastIndexOf('.'))) : enclosing]);
    return type;
  };

  const top = read(root, side(root, '').subject, '');
  for (const [type, space] of queue) {
    const { kind, schema, subject, members, spot } = type;
    if (kind === 'array' || kind === 'map') {
      const [key, words] = kind === 'array' ? ['items', 'an item of'] : ['values', 'a value of'];
      members.push(read(spotAt(schema, key), subject.startsWith('a') ? subject : `${words} ${subject}`, space));
    } else if (kind === 'record') {
      for (const field of fieldsOf(type)) members.push(read(spotAt(field, 'type'), printValue(field.name), space));
    } else if (Array.isArray(spot.value)) {
      for (const index of spot.value.keys()) members.push(read(spotAt(spot.value, index), subject, space));
    }
  }
  for (const [type, space] of queue) {
    if (type.kind === 'reference') type.target = byName.get(qualify(type.name, space)) ?? byName.get(type.name);
  }
  return top;
}
