import { greatest, type Layout, type PlacedEdge, type Point } from './geometry.js';

const GAP = { x: 80, y: 40 };
/** Width over height, near to that of a screen. */
const ASPECT = 1.8;
/** A picture that is no taller than this stays in one column, and so fits the width of a page. */
const LEAST_HEIGHT = 900;

/** Puts layouts below each other, in their order, in as many columns as suit a screen. */
export function packed(layouts: readonly Layout[]): Layout {
  const area = layouts.reduce((sum, { width, height }) => sum + (width + GAP.x) * (height + GAP.y), 0);
  const limit = Math.max(LEAST_HEIGHT, Math.sqrt(area / ASPECT), greatest(layouts.map(({ height }) => height)));
  let [left, top, width, height] = [0, 0, 0, 0];
  const moved = layouts.map((layout) => {
    if (top + layout.height > limit) [left, top] = [width + GAP.x, 0];
    const [dx, dy] = [left, top];
    [width, height] = [Math.max(width, left + layout.width), Math.max(height, top + layout.height)];
    top += layout.height + GAP.y;
    const move = <Each extends Point>(each: Each): Each => ({ ...each, x: each.x + dx, y: each.y + dy });
    const moveEdge = ({ points, label, ...rest }: PlacedEdge): PlacedEdge => ({
      ...rest,
      points: points.map(move),
      label: label && move(label),
    });
    return { nodes: layout.nodes.map(move), edges: layout.edges.map(moveEdge), ties: layout.ties.map(moveEdge) };
  });
  return {
    width,
    height,
    nodes: moved.flatMap(({ nodes }) => nodes),
    edges: moved.flatMap(({ edges }) => edges),
    ties: moved.flatMap(({ ties }) => ties),
  };
}
