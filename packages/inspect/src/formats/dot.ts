import type { RegistrationInfo, Steps } from "@switchgear/core";
import { atOnce, mapEach } from "../slicing/steps.js";
import { buildGraph, type Shape } from "./graph.js";

const shapes: Record<Shape, string> = {
  box: "box",
  round: "ellipse",
  cylinder: "cylinder",
  hexagon: "hexagon",
};

/**
 * The dependency graph in Graphviz's DOT. An arrow points from a key to what it uses. A circuit
 * that is not closed is named, open partitions are counted, and the failure that opened a call
 * circuit or a partition is a tooltip.
 */
export function formatDot(registrations: readonly RegistrationInfo[]): string {
  return atOnce(writeDot(registrations)).join("");
}

export function* writeDot(registrations: readonly RegistrationInfo[]): Steps<string[]> {
  const { nodes, edges } = yield* buildGraph(registrations);
  return [
    "digraph switchgear {\n",
    "  rankdir=LR;\n",
    '  node [style=filled, fontname="Helvetica"];\n',
    ...(yield* mapEach(
      nodes,
      ({ id, label, caption, cause, shape, fill, stroke }) =>
        `  ${id} [label="${escape(label)}\\n${caption}", shape=${shapes[shape]}, fillcolor="${fill}", color="${stroke}"${cause ? `, tooltip="${escape(cause)}"` : ""}];\n`,
    )),
    ...(yield* mapEach(
      edges,
      ({ from, to, kind }) =>
        `  ${from.id} -> ${to.id}${kind === "required" ? "" : ` [style=dashed, label="${kind}"]`};\n`,
    )),
    "}\n",
  ];
}

// Graphviz reads entities even in a plain label.
const escape = (text: string) => text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
