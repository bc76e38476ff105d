import {
  borrowEntry,
  copyOf,
  entryOf,
  follow,
  isBroken,
  isContainer,
  isObject,
  markIncomplete,
  setEntry,
} from '@asynclint/document';
import type { Container, JsonObject } from '@asynclint/document';
import { GRAMMAR_2, GRAMMAR_3, type Kind, type Slot } from './model/grammar.js';
import { versionOf } from './version.js';

/** Merges objects deeply. Each pair is merged once, so that shared and recursive schemas stay a small graph. */
class Merger {
  readonly #merged = new Map<JsonObject, Map<JsonObject, JsonObject>>();

  /** `onTie` says whose entry is kept where the two cannot be merged. */
  constructor(private readonly onTie: 'base' | 'patch') {}

  /** The result stands at the place of `base`. As in JSON Merge Patch, a winning `null` of the patch removes a key. */
  merge(base: JsonObject, patch: JsonObject): JsonObject {
    const byPatch = this.#merged.get(base) ?? new Map<JsonObject, JsonObject>();
    const known = byPatch.get(patch);
    if (known) return known;
    const result = copyOf(base);
    for (const key of Object.keys(patch)) {
      const [own, other] = [entryOf(base, key), patch[key]];
      if (isMergeable(own) && isMergeable(other)) {
        if (own !== other) setEntry(result, key, this.merge(own, other));
      } else if (own !== undefined && this.onTie === 'base') continue;
      else if (other === null && this.onTie === 'patch') Reflect.deleteProperty(result, key);
      else borrowEntry(result, patch, key);
    }
    this.#merged.set(base, byPatch.set(patch, result));
    return result;
  }
}

/** A reference that is still there, because it closes a cycle or is broken, is taken or left as a whole. */
const isMergeable = (value: unknown): value is JsonObject => isObject(value) && typeof value.$ref !== 'string';

/** Kinds that have traits, or that lead to one that has. */
const ON_THE_WAY = new Set<Kind>(['Components', 'Channel', 'Operation', 'Reply', 'Message']);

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
  const done = new Map<unknown, unknown>();

  const withTraits = (object: JsonObject): JsonObject => {
    const listed: unknown[] = Array.isArray(object.traits) ? object.traits : [];
    const traits = listed.map(follow).filter(isMergeable).map(withoutBarred);
    let result = object;
    if (major === 2) result = traits.reduce((sofar, trait) => patching.merge(sofar, trait), object);
    else if (traits.length > 0)
      result = filling.merge(
        object,
        traits.reduce((sofar, trait) => patching.merge(sofar, trait)),
      );
    if (!listed.some(isBroken) && !isBroken(object.traits)) return result;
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
      if (changed !== value && isContainer(value)) setEntry((copy ??= copyOf(container)), key, changed);
    }
    return copy ?? container;
  };

  const once = (value: unknown, make: () => unknown): unknown => {
    if (!done.has(value)) done.set(value, make());
    return done.get(value);
  };

  const inSlot = (value: unknown, slot: Slot | undefined): unknown => {
    if (!slot || !ON_THE_WAY.has(slot.kind) || !isContainer(value)) return value;
    if (slot.shape === 'one') return inObject(value, slot.kind);
    return once(value, () => mapEntries(value, (item) => inObject(item, slot.kind)));
  };

  const inObject = (value: unknown, expected: Kind): unknown => {
    if (!isMergeable(value)) return value;
    const kind = expected === 'Message' && major === 2 && 'oneOf' in value ? 'MessageChoice' : expected;
    return once(value, () => {
      const merged = kind === 'Message' || kind === 'Operation' ? withTraits(value) : value;
      return mapEntries(merged, (entry, field) => inSlot(entry, entryOf(grammar[kind], field) as Slot | undefined));
    });
  };

  return inObject(root, 'Document');
}

function withoutBarred(trait: JsonObject): JsonObject {
  if (!BARRED.some((field) => field in trait)) return trait;
  const copy = copyOf(trait);
  for (const field of BARRED) Reflect.deleteProperty(copy, field);
  return copy;
}
