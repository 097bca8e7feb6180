import {
  SwitchgearError,
  suggest,
  type Container,
  type KeyLike,
  type RegistrationInfo,
  type Steps,
} from "@switchgear/core";
import { reportsOf } from "../slicing/reports.js";
import { inSlices } from "../slicing/slices.js";
import { batchesOf, flatMapEach, mapEach } from "../slicing/steps.js";
import { writeDot } from "./dot.js";
import { buildGraph } from "./graph.js";
import { writeJson } from "./json.js";
import { writeMermaid } from "./mermaid.js";
import { formatSvg } from "./svg.js";

const NAMES_A_STEP = 100;

export const graphFormats = ["text", "dot", "mermaid", "svg", "json"] as const;
export type GraphFormat = (typeof graphFormats)[number];

/** Draws a container's graph, in parts: all of it, or the key called `name` with its dependencies. */
export async function drawGraph(
  container: Container,
  format: GraphFormat,
  name: string | undefined,
): Promise<string[]> {
  const key = name === undefined ? undefined : await findKey(container, name);
  const reports = reportsOf(container);
  if (format === "text") return [await inSlices(reports.tree(key)), "\n"];
  const registrations = await inSlices(
    key === undefined ? reports.registrations() : reports.select(key, { withDependencies: true }),
  );
  if (format === "svg") return [await formatSvg(registrations)];
  const write = { dot: writeDot, mermaid: writeMermaid, json: writeGraphJson }[format];
  return inSlices(write(registrations));
}

function* writeGraphJson(registrations: RegistrationInfo[]): Steps<string[]> {
  const graph = yield* buildGraph(registrations);
  const edges = yield* mapEach(graph.edges, ({ from, to, kind }) => ({
    from: from.key,
    to: to.key,
    kind,
  }));
  const nodes = yield* mapEach(registrations, ({ key, mode, state, policy }) => ({
    key,
    mode,
    state,
    held: policy?.held,
    calls: policy?.calls && {
      circuit: policy.calls.circuit,
      error: policy.calls.error,
      openPartitions: policy.calls.partitions?.length,
    },
  }));
  return [...(yield* writeJson({ nodes, edges })), "\n"];
}

/** The key that someone typed the name of. */
export async function findKey(container: Container, name: string): Promise<KeyLike> {
  const key = container.keyNamed(name);
  if (key !== undefined) return key;
  const near = await inSlices(nearestName(container, name));
  throw new SwitchgearError(
    "NOT_REGISTERED",
    `"${name}" is not registered.${near === undefined ? "" : ` Did you mean "${near}"?`}`,
    { key: name },
  );
}

function* nearestName(container: Container, name: string): Steps<string | undefined> {
  const names = (yield* reportsOf(container).registrations()).map(({ key }) => key);
  const nearest = yield* flatMapEach(batchesOf(names, NAMES_A_STEP), (batch) => {
    const near = suggest(name, batch);
    return near === undefined ? [] : [near];
  });
  return suggest(name, nearest);
}
