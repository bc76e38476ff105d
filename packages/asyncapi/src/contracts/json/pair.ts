import type { JsonObject, Key } from '@asynclint/document';
import type { Sameness } from '../sameness.js';
import type { Goal } from '../solver.js';
import type { Spot } from '../spot.js';
import type { Shape } from './shape.js';
import type { Shapes } from './shapes.js';

/** What the checks of all pairs share. */
export interface Scope {
  readonly shapes: Shapes;
  readonly sameness: Sameness;
  readonly openWriters: boolean;
  /** The goal that every value of the shape passes the schema. */
  include(writer: Shape, reader: Spot): Goal;
}

/** A writer without open unions, and one schema of the reader. The checks add to the goal. */
export interface Pair {
  readonly scope: Scope;
  readonly goal: Goal;
  readonly writer: Shape;
  readonly reader: JsonObject;
  /** The reader's place. */
  readonly at: Spot;
}

/** Requires that a part of the written value passes a part of the reader. */
export function requireBelow({ scope, goal }: Pair, writer: Shape, reader: Spot, step: Key): void {
  if (reader.value !== undefined && reader.value !== true) goal.require(scope.include(writer, reader), step);
}
