import type { Enum, Message, ProtoFile } from './types.js';

/**
 * The messages that a schema may stand for: one, unless that is ambiguous, and then the likelier ones first.
 *
 * AsyncAPI's Protobuf schema parser takes the message that no other one uses, or the first of several that has
 * `@RootNode` in its comment. It gives up on any other file.
 */
export function rootMessagesOf(file: ProtoFile): Message[] {
  const messages = file.declarations.filter((each) => each.kind === 'message');
  const used = new Set<Message | Enum | undefined>();
  for (const message of messages)
    for (const { type } of message.fields) if (type.target !== message) used.add(type.target);
  const unused = messages.filter((message) => !used.has(message));
  const marked = messages.filter(({ comment }) => comment.includes('@RootNode'));
  const chosen = unused.length === 1 ? unused[0] : marked.find((message) => !used.has(message));
  if (chosen && marked.includes(chosen)) return [chosen];
  // The parser passes over a mark on a message that is used, but the author meant it.
  if (chosen) return [chosen, ...marked];
  return marked.length > 0 ? marked : [...new Set([...unused, ...messages])];
}
