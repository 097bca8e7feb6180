import type { Graph, GraphNode } from "./graph.js";

/** Gives each node a row below all that use it, with at most `perRow` nodes in a row. */
export function assignRows({ nodes, edges }: Graph, perRow: number): Map<GraphNode, number> {
  const rows = new Map<GraphNode, number>();
  const sizes: number[] = [];
  const entered = new Set<GraphNode>();
  const place = (node: GraphNode): number => {
    // A node that was entered and has no row yet is on a cycle, which ends here.
    if (entered.has(node)) return rows.get(node) ?? -1;
    entered.add(node);
    const users = edges.filter(({ to }) => to === node).map(({ from }) => place(from));
    let row = Math.max(-1, ...users) + 1;
    while ((sizes[row] ?? 0) >= perRow) row++;
    sizes[row] = (sizes[row] ?? 0) + 1;
    rows.set(node, row);
    return row;
  };
  nodes.forEach(place);
  return rows;
}
