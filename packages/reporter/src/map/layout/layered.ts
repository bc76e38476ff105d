import { Graph, layout } from '@dagrejs/dagre';
import type { Picture } from '../picture.js';
import { labelSize, nodeSize, portOf, type Box, type Layout, type PlacedEdge, type Point } from './geometry.js';

/** Lays out a connected picture in columns from left to right, with few crossings. Its cost is far from linear. */
export function inLayers(picture: Picture): Layout {
  const graph = new Graph({ multigraph: true }).setGraph({ rankdir: 'LR', nodesep: 18, edgesep: 14, ranksep: 72 });
  for (const node of picture.nodes) graph.setNode(node.id, { ...nodeSize(node) });
  picture.edges.forEach((edge, index) =>
    graph.setEdge(edge.from, edge.to, { ...labelSize(edge), labelpos: 'c' }, String(index)),
  );
  layout(graph);

  const boxOf = (id: string): Box => graph.node(id) as Box;
  const nodes = picture.nodes.map((node) => ({ node, ...boxOf(node.id) }));
  const routed = picture.edges.map((edge, index) => {
    const { points, ...label } = graph.edge(edge.from, edge.to, String(index)) as Box & { points: Point[] };
    return { edge, bends: points.slice(1, -1), label: edge.lines.length > 0 ? label : undefined };
  });
  const columnWidths = new Map<number, number>();
  for (const { x, width } of [...nodes, ...routed.flatMap(({ label }) => label ?? [])])
    columnWidths.set(x, Math.max(width, columnWidths.get(x) ?? 0));

  // A line is level within a column and bends only between two, so it crosses no box.
  const edges = routed.map(({ edge, bends, label }): PlacedEdge => {
    const [from, to] = [boxOf(edge.from), boxOf(edge.to)];
    const [start, end] = [portOf(from, bends[0] ?? to), portOf(to, bends.at(-1) ?? from)];
    const side = (x: number, y: number, way: number): Point => ({
      x: x + (way * Math.sign(to.x - from.x) * (columnWidths.get(x) ?? 0)) / 2,
      y,
    });
    const through = bends.flatMap(({ x, y }) => [side(x, y, -1), side(x, y, 1)]);
    return { edge, label, points: [start, side(from.x, start.y, 1), ...through, side(to.x, end.y, -1), end] };
  });
  const { width, height } = graph.graph() as Box;
  return { width, height, nodes, edges, ties: [] };
}
