import type { AliasFunction, DocumentContext } from '../definition.js';
import type { Match } from './match.js';
import { parsePath, type Stages } from './path-syntax.js';
import { State } from './states.js';
import { Traversal } from './traversal.js';

/** A path that starts at the root, or at each match of an alias function. */
export interface Selection {
  readonly start: AliasFunction | undefined;
  readonly path: string;
}

const parsed = new Map<string, Stages>([['$', []]]);

export function stagesOf(path: string): Stages {
  let stages = parsed.get(path);
  if (!stages) parsed.set(path, (stages = parsePath(path)));
  return stages;
}

/** Many selections over one view, each on behalf of a target. */
export class Selector<Target> {
  readonly #paths = new Map<AliasFunction | undefined, State<Target>>();
  /** Those who select an alias and nothing more get each of its objects once, however many keys lead to it. */
  readonly #wholeAliases = new Map<AliasFunction, Target[]>();

  add({ start, path }: Selection, target: Target): void {
    if (start && path === '$') {
      this.#wholeAliases.set(start, [...(this.#wholeAliases.get(start) ?? []), target]);
      return;
    }
    const state = this.#paths.get(start) ?? new State<Target>();
    state.add(stagesOf(path), target);
    this.#paths.set(start, state);
  }

  run(context: DocumentContext, offer: (target: Target, match: Match) => void): void {
    for (const [alias, targets] of this.#wholeAliases) {
      const seen = new Set<unknown>();
      for (const match of alias(context)) {
        const { size } = seen;
        if (typeof match.value === 'object' && seen.add(match.value).size === size) continue;
        for (const target of targets) offer(target, match);
      }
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

const singlePaths = new Map<string, State<true>>();

/** What one path selects, starting from a match. */
export function selectFrom(match: Match, path: string): Match[] {
  let state = singlePaths.get(path);
  if (!state) {
    state = new State();
    state.add(stagesOf(path), true);
    singlePaths.set(path, state);
  }
  const matches: Match[] = [];
  const traversal = new Traversal<true>(match.value, (_, found) => matches.push(found));
  traversal.arrive(state, match);
  traversal.finish();
  return matches;
}
