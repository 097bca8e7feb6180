import type { Graph, GraphNode } from "../../formats/graph.js";
import { layOut, type Flow, type Layout, type Size } from "../../formats/layout.js";

/** At this scale a key's name is 11 px high. */
export const READABLE_SCALE = 0.85;
const MAX_SCALE = 1.1;

/** The room that a node of the usual size takes in a row. */
const USUAL_NODE_WIDTH = 170;

/** The first of ever narrower layouts that is readable when all of it is in `room` pixels. */
export function layOutFor(graph: Graph, sizeOf: (node: GraphNode) => Size, room: number): Layout {
  const width = Math.floor(room / READABLE_SCALE);
  const most = Math.floor(width / USUAL_NODE_WIDTH);
  const rowLimits = new Set([most, most * 0.7, most * 0.5].map((n) => Math.max(2, Math.floor(n))));
  const narrower: Flow[] = [
    { direction: "down", width },
    ...[...rowLimits].map((perRow) => ({ direction: "down", width, perRow }) as const),
  ];
  let best = layOut(graph, sizeOf);
  for (const flow of narrower) {
    if (best.width <= width) break;
    const layout = layOut(graph, sizeOf, flow);
    if (layout.width < best.width) best = layout;
  }
  return best;
}

/** The scale that shows all of a layout. The room's height gives way before the labels do. */
export function scaleToFit(layout: Size, room: Size): number {
  const byHeight = Math.max(READABLE_SCALE, room.height / layout.height);
  return Math.min(MAX_SCALE, room.width / layout.width, byHeight);
}
