import { entryOf, follow, isBroken, isContainer } from '@asynclint/document';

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

/** In 2.x a message hangs from an operation, alone or under `oneOf`. A choice that cannot be read gives undefined. */
export function messagesOf(holder: unknown, isVersion2: boolean): unknown[] {
  if (!isVersion2) {
    const messages = entryOf(holder, 'messages');
    return isBroken(messages) ? [messages] : valuesOf(messages);
  }
  const operations = [holder, entryOf(holder, 'publish'), entryOf(holder, 'subscribe')];
  const entries = new Set<unknown>(
    operations.map((each) => follow(entryOf(each, 'message'))).filter((each) => each !== undefined),
  );
  const messages: unknown[] = [];
  for (const entry of entries) {
    const choices = entryOf(entry, 'oneOf');
    if (Array.isArray(choices)) for (const choice of choices) entries.add(follow(choice));
    else messages.push(choices === undefined ? entry : undefined);
  }
  return messages;
}
