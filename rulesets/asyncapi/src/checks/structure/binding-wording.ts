import type { Declared, Site } from '@asynclint/asyncapi';
import { hasEntry, isObject, nearMatches, printValue } from '@asynclint/document';
import type { EntryFault, FieldFaults } from './faults.js';
import { PLACES, branchesOf, fieldsOf, type Shapes } from './shape.js';
import { capitalised, listed, type Advice, type Wording } from './wording.js';

/** `server`, `channel`, `operation` or `message`. */
export const placeOf = ({ owner }: Site): string => owner?.kind.replace('Bindings', '').toLowerCase() ?? '';

/** Other names of protocols, with the key of the binding for each. */
const PROTOCOL_KEYS = new Map<string, string>(
  Object.entries({
    ws: ['websocket', 'websockets', 'wss'],
    http: ['https'],
    amqp: ['amqps', 'rabbitmq'],
    mqtt: ['mqtts', 'secure-mqtt'],
    kafka: ['kafka-secure'],
    stomp: ['stomps'],
    googlepubsub: ['pubsub'],
    ibmmq: ['ibmmq-secure'],
  }).flatMap(([key, names]) => names.map((name) => [name, key] as const)),
);

/** For the object that holds one binding for each protocol. */
export const PROTOCOLS_WORDING: Wording = {
  noun: () => '"bindings"',
  field({ value }, key, { outline, unknown }) {
    const start = `There is no binding for ${printValue(key)}.`;
    const named = PROTOCOL_KEYS.get(key.toLowerCase());
    const matches = named ? [named] : nearMatches(key, fieldsOf(outline));
    const [match] = matches;
    if (match !== undefined) {
      const fix = matches.length === 1 ? { rename: match } : undefined;
      return { message: `${start} Did you mean ${listed(matches)}?`, fix, instead: matches };
    }
    if (/^x-/i.test(key) || key === 'ref') return undefined;
    if (isObject(value[key])) return { message: `${start} For a protocol of your own, start the name with "x-".` };
    const message = `${printValue(key)} is not a protocol. The fields of a binding go under its protocol, such as "kafka" or "mqtt".`;
    return { message, covers: unknown };
  },
};

/** For the bindings of one protocol. */
export class BindingWording implements Wording {
  constructor(private readonly shapes: Shapes) {}

  noun(binding: Declared): string {
    return `the ${binding.key} ${placeOf(binding)} binding`;
  }

  field(binding: Declared, key: string, { outline, unknown }: FieldFaults): Advice | undefined {
    const [noun, place] = [this.noun(binding), placeOf(binding)];
    const versions = this.#versionsWith(place, key);
    if (versions.length > 0) {
      const own = binding.value.bindingVersion;
      const used = typeof own === 'string' ? `version ${printValue(own)}` : 'the version that applies';
      return {
        message: `${capitalised(noun)} has no "${key}" in ${used}. Remove it, or set "bindingVersion" to ${listed(versions)}.`,
      };
    }
    const isReserved = branchesOf(this.shapes, place).at(-1)?.[1].unlisted !== undefined;
    const home = PLACES.find((other) => this.#versionsWith(other, key).length > 0);
    if (home !== undefined && nearMatches(key, fieldsOf(outline)).length === 0) {
      const moved = unknown.filter((other) => this.#versionsWith(home, other).length > 0);
      const message = `${capitalised(noun)} has no field "${key}". Move ${listed(moved, 'and')} to the bindings of the ${home}.`;
      return { message, covers: isReserved ? unknown : moved };
    }
    if (!isReserved) return undefined;
    const fields = unknown.length > 1 ? 'its fields' : printValue(key);
    return { message: `${capitalised(noun)} is reserved and must be empty. Remove ${fields}.`, covers: unknown };
  }

  #versionsWith(place: string, field: string): string[] {
    const having = branchesOf(this.shapes, place).filter(([, { outline }]) => hasEntry(outline.properties, field));
    return having.map(([version]) => version);
  }

  remedy(_: Declared, { value, outline: { type = [] }, keyword }: EntryFault): string | undefined {
    const isSchema = keyword === 'type' && type.join() === 'object,boolean';
    const isConstant = isSchema && typeof value === 'string' && !value.includes('#/');
    return isConstant ? `For one fixed value, write { type: string, const: ${printValue(value)} }.` : undefined;
  }
}
