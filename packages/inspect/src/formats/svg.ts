import { printable, SwitchgearError, type RegistrationInfo } from "@switchgear/core";
import { inSlices } from "../slicing/slices.js";
import { buildGraph, type Graph, type GraphNode } from "./graph.js";
import { outline } from "./outline.js";
import { shorten } from "./shorten.js";

// Layout takes a time that grows much faster than the graph.
const MAX_EFFORT = 800;
const MAX_LABEL = 40;

/**
 * The dependency graph as an SVG document. An arrow points from a key to what it uses. Rejects with
 * `LIMIT_EXCEEDED` for a graph that would be slow to lay out: about 100 keys, or fewer if it is
 * deep. The layout runs in a worker thread, and blocks the event loop only where that cannot start
 * or load `@dagrejs/dagre`, as in a bundled application.
 */
export async function formatSvg(registrations: readonly RegistrationInfo[]): Promise<string> {
  const graph = await inSlices(buildGraph(registrations));
  if (graph.nodes.length > MAX_EFFORT || effortOf(graph) > MAX_EFFORT) {
    throw new SwitchgearError(
      "LIMIT_EXCEEDED",
      `A graph of ${graph.nodes.length} keys and ${graph.edges.length} edges is too large or deep to lay out as SVG. Draw one key with its dependencies, or give the DOT format to Graphviz.`,
    );
  }
  const { prepareLayout } = await import("./layout.js");
  const { placeInThread } = await import("./layout-thread.js");
  const { dagre, read } = prepareLayout(graph, sizeOf, { direction: "right" });
  await placeInThread(dagre);
  const { width, height, nodes, edges } = read();
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="monospace" text-anchor="middle">`,
    "<title>Dependency graph</title>",
    '<marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" orient="auto"><path d="M0,0L8,4L0,8Z" fill="#6b7280"/></marker>',
    '<rect width="100%" height="100%" fill="#ffffff"/>',
    ...edges.map(
      ({ edge: { kind }, path }) =>
        `<path d="${path}" fill="none" stroke="#6b7280" marker-end="url(#arrow)"${kind === "required" ? "" : ' stroke-dasharray="4 4"'}><title>${kind}</title></path>`,
    ),
    ...nodes.map(({ node, box }) =>
      [
        `<g transform="translate(${box.x},${box.y})"><title>${escape(printable(node.key))}${node.cause ? `: ${escape(node.cause)}` : ""}</title>`,
        `<path d="${outline(node.shape, box)}" fill="${node.fill}" stroke="${node.stroke}"/>`,
        `<text x="${box.width / 2}" y="23" font-size="13" fill="#111827">${escape(shorten(node.label, MAX_LABEL))}</text>`,
        `<text x="${box.width / 2}" y="39" font-size="10" fill="#374151">${node.caption}</text></g>`,
      ].join(""),
    ),
    "</svg>\n",
  ].join("\n");
}

/** Roughly the number of places that layout must order: a key takes one, an edge one a level. */
function effortOf({ nodes, edges }: Graph): number {
  const uses = new Map(nodes.map((node) => [node, [] as GraphNode[]]));
  for (const { from, to } of edges) uses.get(from)?.push(to);
  const levels = new Map<GraphNode, number>();
  const levelOf = (node: GraphNode): number => {
    if (!levels.has(node)) {
      // Set first, so that a cycle ends here.
      levels.set(node, 0);
      levels.set(node, Math.max(-1, ...(uses.get(node) ?? []).map(levelOf)) + 1);
    }
    return levels.get(node) ?? 0;
  };
  return edges.reduce(
    (sum, { from, to }) => sum + Math.abs(levelOf(from) - levelOf(to)),
    nodes.length,
  );
}

function sizeOf({ label, caption }: GraphNode) {
  const text = Math.max(Math.min(label.length, MAX_LABEL) * 8, caption.length * 6);
  return { width: text + 32, height: 48 };
}

const escape = (text: string) =>
  text.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
