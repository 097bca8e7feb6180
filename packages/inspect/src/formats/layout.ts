import {
  Graph as Dagre,
  layout,
  type EdgeLabel,
  type GraphLabel,
  type NodeLabel,
  type Point,
} from "@dagrejs/dagre";
import type { Graph, GraphEdge, GraphNode } from "./graph.js";
import { assignRows } from "./rows.js";
import { squeeze, type Occupant } from "./squeeze.js";

/**
 * `right`: each key is left of what it uses. `down`: it is above, with at most `perRow` in a row, and
 * the drawing is kept to `width` if its rows fit.
 */
export type Flow = { direction: "right" } | { direction: "down"; width: number; perRow?: number };

const RANK_GAP = { right: 48, down: 34 };
/** The least room that a squeezed row leaves between nodes, and gives to an edge that passes. */
const LEAST = { nodeGap: 14, lane: 7 };

export type Placed = Dagre<GraphLabel, NodeLabel, EdgeLabel>;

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

/** Places a graph, each key before what it uses. */
export function layOut(
  graph: Graph,
  sizeOf: (node: GraphNode) => Size,
  flow: Flow = { direction: "right" },
): Layout {
  const { dagre, read } = prepareLayout(graph, sizeOf, flow);
  layout(dagre);
  return read();
}

/** What to give to dagre, and the way to read the layout once dagre has placed it. */
export function prepareLayout(
  graph: Graph,
  sizeOf: (node: GraphNode) => Size,
  flow: Flow,
): { dagre: Placed; read: () => Layout } {
  const { nodes, edges } = graph;
  // A graph that flows down is laid out to the right, and mirrored in its diagonal.
  const down = flow.direction === "down";
  const turnSize = ({ width, height }: Size) =>
    down ? { width: height, height: width } : { width, height };
  const turnPoint = ({ x, y }: Point) => (down ? { x: y, y: x } : { x, y });
  const gap = RANK_GAP[flow.direction];

  const dagre = new Dagre<GraphLabel, NodeLabel, EdgeLabel>();
  dagre.setGraph({
    rankdir: "LR",
    nodesep: 20,
    edgesep: 10,
    ranksep: gap,
    marginx: 16,
    marginy: 16,
  });
  for (const node of nodes) dagre.setNode(node.id, turnSize(sizeOf(node)));
  for (const { from, to } of edges) dagre.setEdge(from.id, to.id, {});
  if (down && flow.perRow) keepToRows(dagre, graph, assignRows(graph, flow.perRow));

  const read = (): Layout => {
    if (nodes.length === 0) return { width: 0, height: 0, nodes: [], edges: [] };
    if (down) narrow(dagre, graph, flow.width);

    const { width = 0, height = 0 } = dagre.graph();
    const boxOf = (node: GraphNode): Box => {
      const { x = 0, y = 0, width, height } = dagre.node(node.id);
      return { x: x - width / 2, y: y - height / 2, width, height };
    };
    return {
      ...turnSize({ width: Math.ceil(width), height: Math.ceil(height) }),
      nodes: nodes.map((node) => {
        const box = boxOf(node);
        return { node, box: { ...turnPoint(box), ...turnSize(box) } };
      }),
      edges: edges.map((edge) => {
        const { points = [] } = dagre.edge(edge.from.id, edge.to.id);
        const stops = route(boxOf(edge.from), boxOf(edge.to), points, gap);
        return { edge, path: curveThrough(stops, turnPoint) };
      }),
    };
  };
  return { dagre, read };
}

/** Dagre makes each edge as short as it may be, so the edges' least lengths decide the rows. */
function keepToRows(dagre: Placed, { nodes, edges }: Graph, rows: Map<GraphNode, number>): void {
  const rowOf = (node: GraphNode) => rows.get(node) ?? 0;
  for (const { from, to } of edges) {
    dagre.setEdge(from.id, to.id, { minlen: Math.max(1, Math.abs(rowOf(to) - rowOf(from))) });
  }
  // A key that nothing uses hangs from the row above, by an edge that is not drawn.
  for (const node of nodes.filter((node) => !edges.some(({ to }) => to === node))) {
    const row = nodes.filter((other) => rowOf(other) === rowOf(node));
    const above = nodes.filter((other) => rowOf(other) === rowOf(node) - 1)[row.indexOf(node)];
    if (above) dagre.setEdge(above.id, node.id, {});
  }
}

/** Dagre keeps long edges straight, which can take twice the room that the fullest row needs. */
function narrow(dagre: Placed, { nodes, edges }: Graph, wanted: number): void {
  const rows = new Map<number, (Occupant & { point: Partial<Point> })[]>();
  const add = (point: Partial<Point>, size: number) => {
    const rank = Math.round(point.x ?? 0);
    rows.set(rank, [...(rows.get(rank) ?? []), { point, centre: point.y ?? 0, size }]);
  };
  for (const { id } of nodes) add(dagre.node(id), dagre.node(id).height + LEAST.nodeGap);
  for (const { from, to } of edges) {
    for (const point of dagre.edge(from.id, to.id).points?.slice(1, -1) ?? [])
      add(point, LEAST.lane);
  }
  const whole = dagre.graph();
  whole.height = squeeze([...rows.values()], whole.height ?? 0, wanted);
  for (const { point, centre } of [...rows.values()].flat()) point.y = centre;
}

/** The way from the side of one box to the side of the other, by dagre's bends. */
function route(from: Box, to: Box, points: Point[], gap: number): Point[] {
  const side = (box: Box, right: boolean) => ({
    x: box.x + (right ? box.width : 0),
    y: box.y + box.height / 2,
  });
  const forward = from.x <= to.x;
  // Dagre's points alternate between a gap and a rank. The line crosses each rank level, and
  // climbs only in the gaps, where it cannot cut a box.
  const inset = (forward ? gap : -gap) / 2;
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
  return [side(from, forward), ...bends, side(to, !forward)];
}

/** SVG path data for a smooth line that is level at each of `stops`. */
function curveThrough(stops: Point[], turn: (point: Point) => Point): string {
  const write = (x: number, y: number) => {
    const turned = turn({ x, y });
    return `${round(turned.x)},${round(turned.y)}`;
  };
  const parts = stops.map(({ x, y }, index) => {
    const last = stops[index - 1];
    if (!last) return `M${write(x, y)}`;
    const middle = (last.x + x) / 2;
    return `C${write(middle, last.y)} ${write(middle, y)} ${write(x, y)}`;
  });
  return parts.join("");
}

const round = (value: number) => Math.round(value * 10) / 10;
