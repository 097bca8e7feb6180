import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { layout } from "@dagrejs/dagre";
import type { Placed } from "./layout.js";

// Text and not a file, so that no bundler has to know of a second entry. Dagre writes its results
// into the labels that it is given.
const SOURCE = `
  const { parentPort, workerData: { dagre, labels } } = require("node:worker_threads");
  const { Graph, layout } = require(dagre);
  const graph = new Graph().setGraph(labels.whole);
  for (const [id, label] of labels.nodes) graph.setNode(id, label);
  for (const [edge, label] of labels.edges) graph.setEdge(edge, label);
  layout(graph);
  parentPort.postMessage(labels);
`;

let latest: Promise<unknown> = Promise.resolve();

/** Dagre's `layout`, which cannot pause, in a thread: one at a time, however many ask. */
export function placeInThread(graph: Placed): Promise<void> {
  const placed = latest
    .then(() => runWorker(graph))
    // A bundled application has no dagre for a thread to load, and a sandbox may forbid threads.
    .catch(() => void layout(graph));
  latest = placed.catch(() => undefined);
  return placed;
}

async function runWorker(graph: Placed): Promise<void> {
  // `createRequire` is not imported, or a bundle whose banner imports the same name would declare it twice.
  const modules = process.getBuiltinModule("node:module");
  const dagre = modules.createRequire(import.meta.url).resolve("@dagrejs/dagre");
  const labels = {
    whole: graph.graph(),
    nodes: graph.nodes().map((id) => [id, graph.node(id)] as const),
    edges: graph.edges().map((edge) => [edge, graph.edge(edge)] as const),
  };
  // Without the application's flags and NODE_OPTIONS, which would load its agents a second time.
  const options = { eval: true, workerData: { dagre, labels }, execArgv: [], env: {} };
  const [placed] = (await once(new Worker(SOURCE, options), "message")) as [typeof labels];
  graph.setGraph(placed.whole);
  for (const [id, label] of placed.nodes) graph.setNode(id, label);
  for (const [edge, label] of placed.edges) graph.setEdge(edge, label);
}
