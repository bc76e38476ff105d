import { versionOf, type Declared } from '@asynclint/asyncapi';
import { entryOf, isBroken, isContainer, isObject, type JsonObject } from '@asynclint/document';

/** An object that could be read, which a `$ref` that leads nowhere is not. */
export const isReadable = (value: unknown): value is JsonObject => isObject(value) && value.$ref === undefined;

const valuesOf = (value: unknown): unknown[] => (isContainer(value) && !isBroken(value) ? Object.values(value) : []);

/** Finds the servers that a channel is on. Channels that are on all of them get one and the same list. */
export function serverFinder(root: unknown): (channel: unknown) => readonly unknown[] {
  const servers = entryOf(root, 'servers');
  const all = isBroken(servers) ? [servers] : valuesOf(servers);
  return (channel) => {
    const own = entryOf(channel, 'servers');
    if (own === undefined) return all;
    if (!Array.isArray(own)) return [undefined];
    // "If servers is absent or empty, this channel MUST be available on all the servers". 2.x lists them by name.
    if (own.length === 0) return all;
    return own.map((server: unknown) => (typeof server === 'string' ? entryOf(servers, server) : server));
  };
}

export function channelOf({ value, owner }: Declared): unknown {
  return owner?.kind === 'Channel' ? owner.value : value.channel;
}

/** The messages of a channel, whatever they are. In 2.x they hang from its operations. */
export function messagesOf(channel: unknown): unknown[] {
  const messages = entryOf(channel, 'messages');
  if (messages !== undefined) return isBroken(messages) ? [messages] : valuesOf(messages);
  return ['publish', 'subscribe'].flatMap((action) => {
    const message = entryOf(entryOf(channel, action), 'message');
    const choices = entryOf(message, 'oneOf');
    return Array.isArray(choices) ? (choices as unknown[]) : message === undefined ? [] : [message];
  });
}

/** A file without channels and operations is a library of components for other documents. */
export function isLibrary(root: unknown): boolean {
  return ['channels', 'operations'].every((field) => valuesOf(entryOf(root, field)).length === 0);
}

export const isVersion2 = (root: unknown): boolean => versionOf(root)?.major === 2;
