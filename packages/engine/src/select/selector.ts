import { addTo } from '@asynclint/document';
import type { AliasFunction, DocumentContext } from '../definition.js';
import type { Match, Select } from './match.js';
import { State } from './states.js';
import type { Stages } from './steps.js';
import { Traversal } from './traversal.js';

/** A path that starts at the root, or at each match of an alias function. */
export interface Selection {
  readonly start: AliasFunction | undefined;
  readonly stages: Stages;
}

function distinct(matches: Iterable<Match>): Match[] {
  const seen = new Set<unknown>();
  return [...matches].filter(({ value }) => typeof value !== 'object' || seen.size < seen.add(value).size);
}

/** Many selections over one view, each on behalf of a target. */
export class Selector<Target> {
  readonly #paths = new Map<AliasFunction | undefined, State<Target>>();
  /** Those who select an alias and nothing more get each of its objects once, however many keys lead to it. */
  readonly #wholeAliases = new Map<AliasFunction, Target[]>();

  add({ start, stages }: Selection, target: Target): void {
    if (start && stages.length === 0) return addTo(this.#wholeAliases, start, target);
    const state = this.#paths.get(start) ?? new State<Target>();
    state.add(stages, target);
    this.#paths.set(start, state);
  }

  /** `offerAll` takes the matches of a whole alias at once, for callers to whom that is quicker. */
  run(
    context: DocumentContext,
    offer: (target: Target, match: Match) => void,
    offerAll = (target: Target, matches: readonly Match[]): void => matches.forEach((match) => offer(target, match)),
  ): void {
    for (const [alias, targets] of this.#wholeAliases) {
      const matches = alias.objects?.(context) ?? distinct(alias(context));
      if (matches.length === 0) continue;
      for (const target of targets) offerAll(target, matches);
    }
    const traversal = new Traversal(context.root, offer);
    for (const [alias, state] of this.#paths) {
      for (const match of alias?.(context) ?? [{ value: context.root, key: '', parent: undefined }]) {
        traversal.arrive(state, match);
      }
    }
    traversal.finish();
  }
}

/** Runs one path by itself. */
export function selectorOf(stages: Stages): Select {
  const state = new State<true>();
  state.add(stages, true);
  return (start, root) => {
    const matches: Match[] = [];
    const traversal = new Traversal<true>(root, (_, found) => matches.push(found));
    traversal.arrive(state, start);
    traversal.finish();
    return matches;
  };
}
