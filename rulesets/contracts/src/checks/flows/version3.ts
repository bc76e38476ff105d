import { isBroken, modelOf, type JsonObject, type Model } from '@asynclint/rules';
import { entriesOf, patternOf, readable, textOf } from './entries.js';
import { opposite } from './flow.js';
import type { Application, Channel, Direction, Flow, Message, Operation } from './flow.js';
import { protocolsOf } from './protocols.js';

interface ChannelWithMessages extends Channel {
  readonly messages: readonly Message[];
  readonly byValue: ReadonlyMap<JsonObject, Message>;
  readonly isIncomplete: boolean;
}

const messageOf = (value: JsonObject, key?: string): Message => ({ value, key, name: textOf(value.name) });

function readChannel(value: JsonObject, key: string | undefined, model: Model): ChannelWithMessages {
  const address = textOf(value.address);
  const entries = entriesOf(value.messages);
  const messages = entries.flatMap(([id, entry]) => {
    const message = readable(entry);
    return message ? messageOf(message, id) : [];
  });
  return {
    value,
    key,
    address,
    pattern: address === undefined ? undefined : patternOf(address),
    at: { from: value, path: value.address === undefined ? [] : ['address'] },
    protocols: protocolsOf(model.serversOf(value)),
    messages,
    byValue: new Map(messages.map((message) => [message.value, message])),
    isIncomplete: messages.length < entries.length || isBroken(value.messages),
  };
}

/** Without `messages`, an operation or a reply has all those of its channel. */
function readFlow(value: JsonObject, direction: Direction, channel: ChannelWithMessages | undefined): Flow {
  const declared = channel?.messages ?? [];
  if (!Array.isArray(value.messages)) {
    const isIncomplete = value.messages !== undefined || (channel?.isIncomplete ?? value.channel !== undefined);
    return {
      direction,
      value,
      channel,
      declared,
      messages: value.messages === undefined ? declared : [],
      isIncomplete,
    };
  }
  const messages = value.messages.flatMap((entry) => {
    const message = readable(entry);
    return message ? (channel?.byValue.get(message) ?? messageOf(message)) : [];
  });
  const isIncomplete = messages.length < value.messages.length;
  return { direction, value, channel, declared: declared.length > 0 ? declared : messages, messages, isIncomplete };
}

export function readVersion3(root: JsonObject): Application {
  const keys = new Map(entriesOf(root.channels).map(([key, channel]) => [readable(channel), key]));
  const channels = new Map<JsonObject, ChannelWithMessages>();
  const channelOf = (holder: JsonObject): ChannelWithMessages | undefined => {
    const value = readable(holder.channel);
    if (!value || typeof (value.address ?? '') !== 'string') return undefined;
    if (!channels.has(value)) channels.set(value, readChannel(value, keys.get(value), modelOf(root)));
    return channels.get(value);
  };

  const operations: Operation[] = [];
  const unreadable = new Set<string>();
  for (const [key, entry] of entriesOf(root.operations)) {
    const value = readable(entry);
    const channel = value && channelOf(value);
    if (!value || !channel || (value.action !== 'send' && value.action !== 'receive')) {
      unreadable.add(key);
      continue;
    }
    const replied = readable(value.reply);
    const reply = replied && readFlow(replied, opposite(value.action), channelOf(replied));
    operations.push({ ...readFlow(value, value.action, channel), channel, key, reply });
  }
  const isHidden = root.operations !== undefined && root.operations !== null && !readable(root.operations);
  return { root, operations, unreadable: isHidden ? 'all' : unreadable };
}
