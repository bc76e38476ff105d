import {
  borrowEntry,
  copyOf,
  entryOf,
  follow,
  isContainer,
  isObject,
  markIncomplete,
  memoize,
  setEntry,
} from '@asynclint/document';
import type { Container, JsonObject } from '@asynclint/document';
import { GRAMMAR_2, GRAMMAR_3, type Fields, type Kind, type Slot } from './grammar.js';
import { InvalidEntryFinder } from './invalid-entries.js';
import { noteTraitsView } from './model.js';
import { versionOf } from './version.js';

/** References can nest without limit. Below this depth, objects are taken or left as a whole. */
const DEEPEST = 200;

/** Merges objects deeply. Each pair is merged once, so that shared and recursive schemas stay a small graph. */
class Merger {
  /** By the patch first, since few traits serve many objects. */
  readonly #merged = new Map<JsonObject, Map<JsonObject, JsonObject>>();

  /** `onTie` says whose entry is kept where the two cannot be merged. */
  constructor(private readonly onTie: 'base' | 'patch') {}

  /** The result stands at the place of `base`. As in JSON Merge Patch, a winning `null` of the patch removes a key. */
  merge(base: JsonObject, patch: JsonObject, depth = 0, isReply = false): JsonObject {
    const byBase = this.#merged.get(patch) ?? new Map<JsonObject, JsonObject>();
    const known = byBase.get(base);
    if (known) return known;
    const result = copyOf(base);
    for (const key of Object.keys(patch)) {
      const [own, other] = [entryOf(base, key), patch[key]];
      // A reply's `channel` is a choice of one channel, so two of them do not blend into a third.
      const isWhole = depth >= DEEPEST || (isReply && key === 'channel');
      if (isMergeable(own) && isMergeable(other) && !isWhole) {
        if (own !== other) setEntry(result, key, this.merge(own, other, depth + 1, depth === 0 && key === 'reply'));
      } else if (own !== undefined && this.onTie === 'base') continue;
      else if (other === null && this.onTie === 'patch') Reflect.deleteProperty(result, key);
      else borrowEntry(result, patch, key);
    }
    this.#merged.set(patch, byBase.set(base, result));
    return result;
  }
}

/** A reference that is still there, because it closes a cycle or is broken, is taken or left as a whole. */
const isMergeable = (value: unknown): value is JsonObject => isObject(value) && typeof value.$ref !== 'string';

/** Kinds that have traits, or that lead to one that has. */
const ON_THE_WAY = new Set<Kind>(['Components', 'Channel', 'Operation', 'OperationTrait', 'Reply', 'Message']);

/** The fields that hold such a kind. Not looking into the others takes a tenth off the walk. */
const waysOf = memoize(
  (fields: Fields) => new Map(Object.entries(fields).filter(([, { kind }]) => ON_THE_WAY.has(kind))),
);

/** Fields that a trait may not supply. The structure rule reports them, and they take no effect. */
const BARRED = ['traits', 'payload', 'action', 'channel', 'messages', 'message'];

/**
 * The resolved view with traits applied. In 3.x, later traits win over earlier ones and the object's own fields
 * win over all ("Traits Merge Mechanism"). In 2.x the traits win. The `traits` field stays.
 */
export function applyTraits(root: unknown): unknown {
  const major = versionOf(root)?.major;
  if (major === undefined) return root;
  const grammar = major === 2 ? GRAMMAR_2 : GRAMMAR_3;
  const [patching, filling] = [new Merger('patch'), new Merger('base')];
  const invalid = new InvalidEntryFinder(grammar);
  const done = new Map<string, Map<unknown, unknown>>();

  const withTraits = (object: JsonObject, slot: Slot): JsonObject => {
    if (object.traits === undefined) return object;
    const list = follow(object.traits);
    const isReadable = Array.isArray(list) && !invalid.rejectsCollection(object, 'traits', list, slot);
    const listed: unknown[] = isReadable ? list : [];
    const traits = listed
      .map(follow)
      .filter(
        (trait, index): trait is JsonObject =>
          isMergeable(trait) && !invalid.rejectsObject(listed, index, trait, slot.kind, slot),
      )
      .map(withoutBarred);
    const patched = (sofar: JsonObject, trait: JsonObject): JsonObject => patching.merge(sofar, trait);
    let result = object;
    if (major === 2) result = traits.reduce(patched, object);
    else if (traits.length > 0) result = filling.merge(object, traits.reduce(patched));
    if (isReadable && traits.length === listed.length) return result;
    // A trait that cannot be read might have supplied any field.
    result = copyOf(result);
    markIncomplete(result);
    return result;
  };

  /** A copy with some entries changed, or the container itself if none changes. */
  const mapEntries = <T extends Container>(container: T, change: (value: unknown, key: string) => unknown): T => {
    let copy: T | undefined;
    for (const key of Object.keys(container)) {
      const value = (container as JsonObject)[key];
      const changed = change(value, key);
      if (changed !== value) setEntry((copy ??= copyOf(container)), key, changed);
    }
    return copy ?? container;
  };

  /** A value is changed once for each role, so that a reference to the wrong kind does not decide what it is. */
  const once = (role: string, value: unknown, make: () => unknown): unknown => {
    let results = done.get(role);
    if (!results) done.set(role, (results = new Map()));
    let result = results.get(value);
    if (result === undefined) results.set(value, value).set(value, (result = make()));
    return result;
  };

  const inSlot = (entry: unknown, slot: Slot | undefined, depth: number): unknown => {
    if (!slot || !isContainer(entry)) return entry;
    if (slot.shape === 'one') return inObject(entry, slot.kind, depth);
    const items = follow(entry) as Container;
    const changed = once(`${slot.kind}s`, items, () => mapEntries(items, (item) => inObject(item, slot.kind, depth)));
    return changed === items ? entry : changed;
  };

  const inObject = (entry: unknown, expected: Kind, depth: number): unknown => {
    // An extension can close a cycle at a channel or message, which has to get its traits on that route too.
    const value = follow(entry);
    if (!isMergeable(value) || depth > DEEPEST) return entry;
    const kind = expected === 'Message' && major === 2 && 'oneOf' in value ? 'MessageChoice' : expected;
    const fields = grammar[kind] as Fields;
    const changed = once(kind, value, () => {
      const merged = fields.traits ? withTraits(value, fields.traits) : value;
      const ways = waysOf(fields);
      return mapEntries(merged, (item, field) => inSlot(item, ways.get(field), depth + 1));
    });
    return changed === value ? entry : changed;
  };

  const view = inObject(root, 'Document', 0);
  if (view !== root) noteTraitsView(view as JsonObject, root as JsonObject);
  return view;
}

function withoutBarred(trait: JsonObject): JsonObject {
  if (!BARRED.some((field) => field in trait)) return trait;
  const copy = copyOf(trait);
  for (const field of BARRED) Reflect.deleteProperty(copy, field);
  return copy;
}
