import type { Declared, Site } from '@asynclint/asyncapi';
import { hasEntry, isObject, nearMatches, printValue } from '@asynclint/document';
import type { EntryFault, FieldFaults } from './faults.js';
import { fieldsOf, type Shape } from './shape.js';
import { listed, type Advice, type Wording } from './wording.js';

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

/** For the bindings of one protocol at one place. */
export class BindingWording implements Wording {
  constructor(private readonly versions: ReadonlyMap<string, Shape>) {}

  noun(binding: Declared): string {
    return `the ${binding.key} ${placeOf(binding)} binding`;
  }

  field(binding: Declared, key: string, { outline, unknown }: FieldFaults): Advice | undefined {
    if (fieldsOf(outline).length === 1) {
      const isReserved = [...this.versions.values()].at(-1)?.unlisted !== undefined;
      const message = `The ${binding.key} ${placeOf(binding)} binding is reserved and must be empty. Remove ${printValue(key)}${unknown.length > 1 ? ' and the other fields' : ''}.`;
      if (isReserved) return { message, covers: unknown };
    }
    const having = [...this.versions].filter(([, shape]) => hasEntry(shape.outline.properties, key));
    if (having.length === 0) return undefined;
    const { bindingVersion } = binding.value;
    const used = typeof bindingVersion === 'string' ? `version ${printValue(bindingVersion)}` : 'the version in use';
    const versions = listed(having.map(([version]) => version));
    return {
      message: `"${key}" is not in ${used} of ${this.noun(binding)}. Remove it, or set "bindingVersion" to ${versions}.`,
    };
  }

  remedy(_: Declared, { value, outline: { type = [] }, keyword }: EntryFault): string | undefined {
    const isSchema = keyword === 'type' && type.join() === 'object,boolean';
    const isConstant = isSchema && typeof value === 'string' && !value.includes('#/');
    return isConstant ? `For one fixed value, write { type: string, const: ${printValue(value)} }.` : undefined;
  }
}
