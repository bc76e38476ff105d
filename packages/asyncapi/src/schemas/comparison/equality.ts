import { entryOf, follow, hasEntry, isBroken, isContainer, isObject } from '@asynclint/document';
import type { Container, JsonObject } from '@asynclint/document';
import { BranchMatcher } from '../json-schema/compare/branch-matcher.js';
import type { Dialects } from '../json-schema/compare/dialects.js';
import type { Holding } from '../json-schema/compare/keywords.js';
import { keyOf } from '../json-schema/compare/values.js';
import { FAILS, HOLDS, Solver, type Goal } from './solver.js';

type Pairing = (goal: Goal, a: unknown, b: unknown) => boolean;

function isSameSet(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const [left, right] = [new Set([a].flat().map(keyOf)), new Set([b].flat().map(keyOf))];
  return left.size === right.size && [...left].every((key) => right.has(key));
}

function pairEntries(goal: Goal, a: unknown, b: unknown, pair: Pairing, skipped?: string): boolean {
  if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) return a === b;
  const keysOf = (container: Container): string[] => Object.keys(container).filter((key) => key !== skipped);
  const keys = keysOf(a);
  return (
    keys.length === keysOf(b).length &&
    keys.every((key) => hasEntry(b, key) && pair(goal, entryOf(a, key), entryOf(b, key)))
  );
}

/** Tells whether two graphs unfold to the same tree. What a broken reference hides counts as the same. */
export class Equality {
  readonly #schemas = new Solver();
  readonly #data = new Solver();
  readonly #branches: BranchMatcher;

  constructor(readonly dialects: Dialects) {
    this.#branches = new BranchMatcher(dialects);
  }

  /** Of two JSON Schemas, by the keywords that constrain a value. */
  ofSchemas(a: unknown, b: unknown): boolean {
    return this.#decide(this.#schemas, (goal) => this.#pairSchemas(goal, a ?? true, b ?? true));
  }

  /** Of one keyword in two JSON Schemas. */
  ofKeyword(keyword: string, a: JsonObject, b: JsonObject): boolean {
    const [inA, inB] = [this.dialects.has(a, keyword), this.dialects.has(b, keyword)];
    if (!inA || !inB) return inA === inB || isBroken(a[keyword]) || isBroken(b[keyword]);
    return this.#decide(this.#schemas, (goal) =>
      this.#pairKeyword(goal, this.dialects.holding(a, keyword), a[keyword], b[keyword]),
    );
  }

  /** Of two schemas in another language, less Avro's `doc`. */
  ofData(a: unknown, b: unknown): boolean {
    return this.#decide(this.#data, (goal) => this.#pairData(goal, a, b));
  }

  #decide(solver: Solver, test: (goal: Goal) => boolean): boolean {
    return solver.solve(solver.question((goal) => this.#open(solver, goal, test))) === HOLDS;
  }

  #open(solver: Solver, goal: Goal, test: (goal: Goal) => boolean): void {
    if (solver.isExhausted || !test(goal)) goal.outcome = FAILS;
  }

  #pair(solver: Solver, goal: Goal, left: unknown, right: unknown, test: Pairing): boolean {
    const [a, b] = [follow(left), follow(right)];
    if (Object.is(a, b) || isBroken(a) || isBroken(b)) return true;
    if (!isContainer(a) || !isContainer(b)) return false;
    goal.require(this.#goalFor(solver, a, b, test));
    return true;
  }

  #goalFor(solver: Solver, a: Container, b: Container, test: Pairing): Goal {
    return solver.goal(a, b, (opened) => this.#open(solver, opened, () => test(opened, a, b)));
  }

  /** Each branch must be the same as one of the other list, in any order. */
  #pairBranches(goal: Goal, a: unknown, b: unknown): boolean {
    if (!Array.isArray(a) || !Array.isArray(b)) return this.#pairSchemas(goal, a, b);
    if (a.length !== b.length) return false;
    return this.#branches.groupsOf(a, b).every(([left, right]) => {
      if (left.length === 1 || !left.every(isContainer) || !right.every(isContainer))
        return pairEntries(goal, left, right, this.#pairSchemas);
      const rows = left.map((one) =>
        right.map((other) => this.#goalFor(this.#schemas, one, other, this.#pairKeywords)),
      );
      const columns = right.map((_, index) => rows.map((row) => row[index] as Goal));
      goal.needs.push(...[...rows, ...columns].map((options) => ({ options })));
      return true;
    });
  }

  readonly #pairData: Pairing = (goal, a, b) =>
    this.#pair(this.#data, goal, a, b, (opened, left, right) =>
      pairEntries(opened, left, right, this.#pairData, 'doc'),
    );

  readonly #pairSchemas: Pairing = (goal, a, b) => this.#pair(this.#schemas, goal, a, b, this.#pairKeywords);

  readonly #pairKeywords: Pairing = (goal, a, b) => {
    if (!isObject(a) || !isObject(b)) return pairEntries(goal, a, b, this.#pairSchemas);
    for (const keyword in b) if (this.dialects.has(b, keyword) && !this.dialects.has(a, keyword)) return false;
    for (const keyword in a) {
      const holding = this.dialects.holding(a, keyword);
      const theirs = holding && this.dialects.has(b, keyword) ? b[keyword] : undefined;
      if (holding && !this.#pairKeyword(goal, holding, a[keyword], theirs)) return false;
    }
    return true;
  };

  #pairKeyword(goal: Goal, holding: Holding | undefined, a: unknown, b: unknown): boolean {
    if (a === b || isBroken(a) || isBroken(b)) return true;
    if (a === undefined || b === undefined) return false;
    if (holding === 'schemas') return this.#pairSchemas(goal, a, b);
    if (holding === 'branches') return this.#pairBranches(goal, follow(a), follow(b));
    if (holding === 'map') return pairEntries(goal, follow(a), follow(b), this.#pairSchemas);
    if (holding === 'sets') return pairEntries(goal, follow(a), follow(b), (_, left, right) => isSameSet(left, right));
    return holding === 'set' ? isSameSet(a, b) : keyOf(a) === keyOf(b);
  }
}
