import {
  Graph as Dagre,
  layout,
  type EdgeLabel,
  type GraphLabel,
  type NodeLabel,
  type Point,
} from "@dagrejs/dagre";
import type { Graph, GraphEdge, GraphNode } from "./graph.js";

const RANK_GAP = 48;

export interface Size {
  width: number;
  height: number;
}

/** A box, by its top left corner. */
type Box = Point & Size;

export interface Layout extends Size {
  nodes: { node: GraphNode; box: Box }[];
  /** `path` is SVG path data. */
  edges: { edge: GraphEdge; path: string }[];
}

/** Places a graph from left to right, each key before what it uses. */
export function layOut({ nodes, edges }: Graph, sizeOf: (node: GraphNode) => Size): Layout {
  if (nodes.length === 0) return { width: 0, height: 0, nodes: [], edges: [] };
  const dagre = new Dagre<GraphLabel, NodeLabel, EdgeLabel>();
  dagre.setGraph({
    rankdir: "LR",
    nodesep: 20,
    edgesep: 10,
    ranksep: RANK_GAP,
    marginx: 16,
    marginy: 16,
  });
  for (const node of nodes) dagre.setNode(node.id, { ...sizeOf(node) });
  for (const { from, to } of edges) dagre.setEdge(from.id, to.id, {});
  layout(dagre);

  const { width = 0, height = 0 } = dagre.graph();
  const boxOf = (node: GraphNode): Box => {
    const { x = 0, y = 0, width, height } = dagre.node(node.id);
    return { x: x - width / 2, y: y - height / 2, width, height };
  };
  return {
    width: Math.ceil(width),
    height: Math.ceil(height),
    nodes: nodes.map((node) => ({ node, box: boxOf(node) })),
    edges: edges.map((edge) => {
      const { points = [] } = dagre.edge(edge.from.id, edge.to.id);
      return { edge, path: route(boxOf(edge.from), boxOf(edge.to), points) };
    }),
  };
}

/** A smooth line from the side of one box to the side of the other, by way of dagre's bends. */
function route(from: Box, to: Box, points: Point[]): string {
  const side = (box: Box, right: boolean) => ({
    x: box.x + (right ? box.width : 0),
    y: box.y + box.height / 2,
  });
  const forward = from.x <= to.x;
  // Dagre's points alternate between a gap and a rank. The line crosses each rank level, and
  // climbs only in the gaps, where it cannot cut a box.
  const inset = (forward ? RANK_GAP : -RANK_GAP) / 2;
  const inner = points.slice(1, -1);
  const crossings = inner.flatMap(({ y }, index) => {
    const [before, after] = [inner[index - 1], inner[index + 1]];
    return index % 2 === 1 && before && after
      ? [
          { x: before.x + inset, y },
          { x: after.x - inset, y },
        ]
      : [];
  });
  const bends = from.x === to.x ? inner : crossings;
  let last = side(from, forward);
  let path = `M${round(last.x)},${round(last.y)}`;
  for (const next of [...bends, side(to, !forward)]) {
    const middle = round((last.x + next.x) / 2);
    path += `C${middle},${round(last.y)} ${middle},${round(next.y)} ${round(next.x)},${round(next.y)}`;
    last = next;
  }
  return path;
}

const round = (value: number) => Math.round(value * 10) / 10;
