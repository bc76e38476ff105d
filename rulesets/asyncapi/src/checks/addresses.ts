import { modelOf, parseTemplate, versionOf, type Template } from '@asynclint/asyncapi';
import { isObject, isReference, writtenEntry, type Container, type JsonObject } from '@asynclint/document';
import type { Pointer } from '@asynclint/engine';
import { isMisspelt } from './misspelling.js';

export type AddressFault = NonNullable<Template['fault']> | 'query' | 'fragment';

export interface Address {
  /** The object whose `parameters` go with the address. */
  readonly channel: JsonObject;
  /** Undefined if the address is unknown. */
  readonly text: string | undefined;
  readonly names: readonly string[];
  readonly fault: AddressFault | undefined;
  readonly at: Pointer;
}

/**
 * A `#` that touches a word. On its own between separators it is the wildcard of MQTT and AMQP, and at the very
 * start it is part of a name, as in Solace's `#share/…` or a chat room.
 */
const FRAGMENT = /[\p{L}\p{N}]#|.#[\p{L}\p{N}]/u;

function faultOf({ fault, literals, expressions }: Template, hasGlobs: boolean): AddressFault | undefined {
  if (fault) return fault;
  const text = literals.join('x');
  const isGlob = hasGlobs && !text.includes('=');
  if ((text.includes('?') && !isGlob) || expressions.some((each) => /^[?&]/.test(each))) return 'query';
  return FRAGMENT.test(text) || expressions.some((each) => each.startsWith('#')) ? 'fragment' : undefined;
}

function findAddresses(root: unknown): Address[] {
  const model = modelOf(root);
  const isVersion2 = versionOf(root)?.major === 2;
  // In a Redis pattern, `?` stands for any one character.
  const speaksRedis = model
    .objects('Server')
    .some(({ value }) => typeof value.protocol === 'string' && /^redis/i.test(value.protocol));
  const address = (channel: JsonObject, text: string | undefined, at: Pointer): Address => {
    const template = parseTemplate(text ?? '', isVersion2 ? 'rfc6570' : 'braces');
    return { channel, text, names: template.names, fault: faultOf(template, speaksRedis), at };
  };
  if (!isVersion2) {
    return model.objects('Channel').flatMap(({ value }) => {
      const text = value.address ?? undefined;
      if (text === undefined ? isMisspelt(value, 'address') : typeof text !== 'string') return [];
      return address(value, text as string | undefined, { from: value, path: ['address'] });
    });
  }
  return model.sites('Channel').flatMap(({ value, key, parent, owner }) => {
    if (owner?.kind !== 'Document' || !isObject(value)) return [];
    const channels = parent?.value as Container;
    // In 2.x, `$ref` is an ordinary field of a channel, and the fields beside it count.
    const written = writtenEntry(channels, key);
    const isOwn = isReference(written) && written.parameters !== undefined;
    return address(isOwn ? written : value, String(key), { from: channels, path: [key], on: 'key' });
  });
}

const known = new WeakMap<object, Address[]>();

/** The address of each channel: its `address` in 3.x, and its key in the root `channels` in 2.x. */
export function addressesOf(root: unknown): readonly Address[] {
  if (!isObject(root)) return [];
  let addresses = known.get(root);
  if (!addresses) known.set(root, (addresses = findAddresses(root)));
  return addresses;
}
