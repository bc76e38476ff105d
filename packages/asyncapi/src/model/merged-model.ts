import { copyOf, follow, type JsonObject } from '@asynclint/document';
import { GRAMMAR_3, type Kind, type Slot } from './grammar.js';
import type { InvalidEntries } from './invalid-entries.js';
import { Model } from './model.js';
import { modelOf, setModel } from './models.js';
import type { Declared, Misfit, Site } from './site.js';
import { TraitMerger } from './trait-merger.js';

/** The messages and operations that traits change, each by the object as it is resolved and as it is merged. */
type Merged = ReadonlyMap<unknown, Declared>;

/** The model of the resolved view, with traits applied to the messages and operations that it hands out. */
class MergedModel extends Model {
  readonly invalidEntries: InvalidEntries;
  readonly misfits: readonly Misfit[];

  constructor(
    root: unknown,
    private readonly basis: Model,
    private readonly merged: Merged,
    private readonly mergedObjects: ReadonlyMap<Kind, readonly Declared[]>,
  ) {
    super(root);
    this.invalidEntries = basis.invalidEntries;
    this.misfits = basis.misfits;
  }

  objects(kind: Kind): readonly Declared[] {
    return this.mergedObjects.get(kind) ?? this.basis.objects(kind);
  }

  sites(kind: Kind): readonly Site[] {
    const sites = this.basis.sites(kind);
    if (!this.mergedObjects.has(kind)) return sites;
    return sites.map((site) => {
      const declared = this.merged.get(site.value);
      if (declared?.kind !== kind) return site;
      return site === this.basis.declarationOf(site.value) ? declared : { ...site, value: declared.value };
    });
  }

  declarationOf(value: unknown): Declared | undefined {
    return this.merged.get(value) ?? this.basis.declarationOf(value);
  }

  override messagesOf(holder: unknown): unknown[] {
    return super.messagesOf(holder).map((message) => this.merged.get(follow(message))?.value ?? message);
  }
}

/**
 * A view in which only the model knows of traits: its `objects`, `sites` and `messagesOf` have them applied, while a
 * field still leads to the object without them. That spares a copy of all that leads to a message, and a second walk.
 *
 * Undefined where the model of the whole view with traits would hold other objects: in 2.x, where a trait replaces
 * what an object has, where a trait's field blends with another into a new object, and where a reference is wrong.
 */
export function applyTraitsInModel(resolved: JsonObject): JsonObject | undefined {
  const basis = modelOf(resolved);
  if (basis.version?.major !== 3 || basis.invalidEntries.all.length + basis.misfits.length > 0) return undefined;
  const merger = new TraitMerger(false);
  const merged = new Map<unknown, Declared>();
  const mergedObjects = new Map<Kind, Declared[]>();
  for (const kind of ['Message', 'Operation'] as const) {
    const objects: Declared[] = [];
    for (const site of basis.objects(kind)) {
      const value = merger.withTraits(site.value, GRAMMAR_3[kind]?.traits as Slot);
      const declared = value === site.value ? site : { ...site, value };
      objects.push(declared);
      if (declared === site) continue;
      // One YAML anchor may serve as several kinds, and would have other traits as each.
      if (merger.hasBlended || basis.declarationOf(site.value) !== site) return undefined;
      merged.set(site.value, declared).set(value, declared);
    }
    mergedObjects.set(kind, objects);
  }
  if (merged.size === 0) return resolved;
  const view = copyOf(resolved);
  setModel(view, new MergedModel(view, basis, merged, mergedObjects));
  return view;
}
