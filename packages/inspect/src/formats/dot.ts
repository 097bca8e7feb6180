import type { RegistrationInfo } from "@switchgear/core";
import { toGraph, type Shape } from "./graph.js";

const shapes: Record<Shape, string> = {
  box: "box",
  round: "ellipse",
  cylinder: "cylinder",
  hexagon: "hexagon",
};

/** The dependency graph in Graphviz's DOT. An arrow points from a key to what it uses. */
export function formatDot(registrations: readonly RegistrationInfo[]): string {
  const { nodes, edges } = toGraph(registrations);
  return [
    "digraph switchgear {",
    "  rankdir=LR;",
    '  node [style=filled, fontname="Helvetica"];',
    ...nodes.map(
      ({ id, label, caption, cause, shape, fill, stroke }) =>
        `  ${id} [label="${escape(label)}\\n${caption}", shape=${shapes[shape]}, fillcolor="${fill}", color="${stroke}"${cause ? `, tooltip="${escape(cause)}"` : ""}];`,
    ),
    ...edges.map(
      ({ from, to, kind }) =>
        `  ${from.id} -> ${to.id}${kind === "required" ? "" : ` [style=dashed, label="${kind}"]`};`,
    ),
    "}\n",
  ].join("\n");
}

// Graphviz reads entities even in a plain label.
const escape = (text: string) => text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
