import { SwitchgearError, suggest, type Container, type RegistrationInfo } from "@switchgear/core";
import { formatDot } from "./dot.js";
import { toGraph } from "./graph.js";
import { formatMermaid } from "./mermaid.js";
import { formatSvg } from "./svg.js";

export const graphFormats = ["text", "dot", "mermaid", "svg", "json"] as const;
export type GraphFormat = (typeof graphFormats)[number];

/** Draws a container's graph: all of it, or the key called `name` with its dependencies. */
export async function drawGraph(
  container: Container,
  format: GraphFormat,
  name: string | undefined,
): Promise<string> {
  if (format === "text") {
    const tree = container.tree(name === undefined ? undefined : findKey(container, name));
    return `${tree}\n`;
  }
  const draw = { dot: formatDot, mermaid: formatMermaid, svg: formatSvg, json: formatJson }[format];
  return draw(graphOf(container, name));
}

function formatJson(registrations: RegistrationInfo[]): string {
  const edges = toGraph(registrations).edges.map(({ from, to, kind }) => ({
    from: from.key,
    to: to.key,
    kind,
  }));
  const nodes = registrations.map(({ key, mode, state, policy }) => ({
    key,
    mode,
    state,
    held: policy?.held,
    calls: policy?.calls && { circuit: policy.calls.circuit, error: policy.calls.error },
  }));
  return `${JSON.stringify({ nodes, edges })}\n`;
}

function graphOf(container: Container, name: string | undefined) {
  return name === undefined
    ? container.registrations()
    : container.select(findKey(container, name), { withDependencies: true });
}

/** The key that someone typed the name of. */
export function findKey(container: Container, name: string) {
  const key = container.keyNamed(name);
  if (key !== undefined) return key;
  const near = suggest(
    name,
    container.registrations().map((info) => info.key),
  );
  throw new SwitchgearError(
    "NOT_REGISTERED",
    `"${name}" is not registered.${near === undefined ? "" : ` Did you mean "${near}"?`}`,
    { key: name },
  );
}
