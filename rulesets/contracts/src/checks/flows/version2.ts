import { entryOf, isBroken, originOf, type JsonObject } from '@asynclint/document';
import { patternOf } from './address.js';
import { entriesOf, readable, textOf } from './entries.js';
import type { Application, Channel, Message, Operation } from './flow.js';
import { protocolsOf } from './protocols.js';

/** 2.x names what others may do: where they publish, the application receives. */
const DIRECTIONS = [
  ['publish', 'receive'],
  ['subscribe', 'send'],
] as const;

function keyOf(message: JsonObject): string | undefined {
  const written = originOf(message)?.key;
  return textOf(message.messageId) ?? (written === 'message' || written === '' ? undefined : textOf(written));
}

function readMessages(operation: JsonObject): Pick<Operation, 'messages' | 'declared' | 'isIncomplete'> {
  const messages: Message[] = [];
  const entries = new Set<unknown>(operation.message === undefined ? [] : [operation.message]);
  let isIncomplete = false;
  for (const entry of entries) {
    const value = readable(entry);
    if (Array.isArray(value?.oneOf)) for (const choice of value.oneOf) entries.add(choice);
    else if (!value || value.oneOf !== undefined) isIncomplete = true;
    else messages.push({ value, name: textOf(value.name), key: keyOf(value) });
  }
  return { messages, declared: messages, isIncomplete };
}

export function readVersion2(root: JsonObject): Application {
  const shared = protocolsOf(entriesOf(root.servers).map(([, server]) => server));
  const operations: Operation[] = [];
  const unreadable = new Set<string>();
  for (const [address, entry] of entriesOf(root.channels)) {
    const [value, pattern] = [readable(entry), patternOf(address)];
    if (isBroken(entry) || isBroken(value?.publish) || isBroken(value?.subscribe)) unreadable.add(pattern);
    if (!value) continue;
    const names: unknown[] = Array.isArray(value.servers) ? value.servers : [];
    const servers = names.map((name) => entryOf(root.servers, String(name)));
    const at = { from: root, path: ['channels', address], on: 'key' as const };
    const protocols = servers.length > 0 ? protocolsOf(servers) : shared;
    const channel: Channel = { value, key: address, address, pattern, at, protocols };
    for (const [field, direction] of DIRECTIONS) {
      const operation = readable(value[field]);
      if (!operation) continue;
      const key = textOf(operation.operationId);
      operations.push({ direction, value: operation, channel, key, reply: undefined, ...readMessages(operation) });
    }
  }
  return { root, operations, unreadable: isBroken(root.channels) ? 'all' : unreadable };
}
