import { compareSchemas, schemaOf, type SchemaComparison } from '@asynclint/rules';
import type { Direction, Flow, Message } from '../flows/flow.js';
import { MessageIndex } from '../flows/message-index.js';
import { PARTS, differingPart } from '../flows/parts.js';

/** Renamed messages are sought among this many new ones, which keeps the search linear. */
const MOST_TRIED = 64;

/** Compatibility costs more to tell than equality, so it is tried only where this few messages are left. */
const MOST_COMPARED = 16;

function canReplace(earlier: Message, present: Message, direction: Direction): boolean {
  const [writer, reader] = direction === 'send' ? [present, earlier] : [earlier, present];
  return PARTS.every((part) => compareSchemas(schemaOf(writer.value, part), schemaOf(reader.value, part)).length === 0);
}

export type Carried = MessageIndex<{ message: Message }>;

export const indexOf = (flows: readonly Flow[]): Carried =>
  new MessageIndex(flows.flatMap(({ messages }) => messages.map((message) => ({ message }))));

/**
 * The present version of each message of an earlier flow that has one: by name or key among all that is `carried` to
 * the address, then among the new messages by the same shape or a compatible one, and last as the one that took its place.
 */
export function matchMessages(
  before: Flow,
  after: Flow,
  carried: Carried,
  comparison: SchemaComparison,
): Map<Message, Message> {
  const matches = new Map<Message, Message>();
  const own = new Set(after.messages);
  for (const earlier of before.messages) {
    const found = carried.find(earlier).map(({ message }) => message);
    const near = found.filter((message) => own.has(message));
    const present = near.find(({ key }) => key === earlier.key) ?? near[0] ?? found[0];
    if (present) matches.set(earlier, present);
  }
  if (matches.size === before.messages.length) return matches;

  const known = new MessageIndex(before.declared.map((message) => ({ message })));
  const fresh = after.messages.filter((message) => known.find(message).length === 0);
  const isOnly = before.declared.length === 1 && after.declared.length === 1;
  const mayBeOne = (a: Message, b: Message): boolean => a.name === undefined || b.name === undefined;
  const leftAfter = (isRenamed: (earlier: Message, present: Message) => boolean): Message[] =>
    before.messages.filter((earlier) => {
      if (matches.has(earlier)) return false;
      const index = fresh.slice(0, MOST_TRIED).findIndex((present) => isRenamed(earlier, present));
      if (index >= 0) matches.set(earlier, fresh.splice(index, 1)[0] as Message);
      return index < 0;
    });
  let lost = leftAfter((a, b) => (isOnly || mayBeOne(a, b)) && !differingPart(comparison, a, b));
  if (lost.length <= MOST_COMPARED && fresh.length <= MOST_COMPARED) {
    lost = leftAfter((a, b) => mayBeOne(a, b) && canReplace(a, b, after.direction));
  }
  const [[earlier], [present]] = [lost, fresh];
  if (earlier && present && lost.length === 1 && fresh.length === 1) {
    if (mayBeOne(earlier, present) || (isOnly && earlier.key === present.key)) matches.set(earlier, present);
  }
  return matches;
}
