import {
  printable,
  redact,
  type RegistrationInfo,
  type RegistrationState,
  type Steps,
} from "@switchgear/core";
import { trippedCalls } from "../analysis/circuits.js";
import { firstError, openPartitions } from "../analysis/partitions.js";
import { atOnce, flatMapEach, mapEach } from "../slicing/steps.js";
import { countPartitions } from "./partitions.js";

const shapes = ["box", "round", "cylinder", "hexagon"] as const;
export type Shape = (typeof shapes)[number];

export interface GraphNode {
  /** Made up, so that no key's name is ever part of a drawing's syntax. */
  id: string;
  key: string;
  label: string;
  /** The mode and state in words, since colour alone is not enough. */
  caption: string;
  /** The failure that opened its call circuit, or else one of its partitions. */
  cause: string | undefined;
  state: RegistrationState;
  shape: Shape;
  fill: string;
  stroke: string;
}

/** Points from a key to what it uses. */
export interface GraphEdge {
  from: GraphNode;
  to: GraphNode;
  kind: "required" | "optional" | "ref" | "after";
}

export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

const palette: Record<RegistrationState | "partial", { fill: string; stroke: string }> = {
  idle: { fill: "#f3f4f6", stroke: "#6b7280" },
  building: { fill: "#dbeafe", stroke: "#1d4ed8" },
  ready: { fill: "#dcfce7", stroke: "#15803d" },
  failed: { fill: "#fee2e2", stroke: "#b91c1c" },
  partial: { fill: "#ffedd5", stroke: "#c2410c" },
};

/** What every drawing is made from. Edges to keys outside `registrations` are left out. */
export function toGraph(registrations: readonly RegistrationInfo[]): Graph {
  return atOnce(buildGraph(registrations));
}

export function* buildGraph(registrations: readonly RegistrationInfo[]): Steps<Graph> {
  const nodes = new Map(
    yield* mapEach(registrations, (info, index) => [info.key, toNode(info, index)] as const),
  );
  const edges = yield* flatMapEach(registrations, (info) => {
    // A pair gets one edge: of the kinds it has, the last listed here.
    const kinds = new Map([
      ...info.after.map((key) => [key, "after"] as const),
      ...info.refs.map((key) => [key, "ref"] as const),
      ...info.dependencies.map((key) => [key, "required"] as const),
      ...info.optional.map((key) => [key, "optional"] as const),
    ]);
    const from = nodes.get(info.key);
    return [...kinds].flatMap(([key, kind]) => {
      const to = nodes.get(key);
      return from && to ? [{ from, to, kind }] : [];
    });
  });
  return { nodes: [...nodes.values()], edges };
}

/** The key's circuits that are not closed, in words. */
export function circuitsOf(info: RegistrationInfo): string[] {
  const { circuit = "closed", held } = info.policy ?? {};
  if (held) return ["circuit held open"];
  const calls = trippedCalls(info);
  const partitions = openPartitions(info);
  return [
    ...(circuit === "closed" ? [] : [`circuit ${circuit}`]),
    ...(calls ? [`call circuit ${calls.circuit}`] : []),
    ...(partitions.length > 0 ? [countPartitions(partitions)] : []),
  ];
}

function toNode(info: RegistrationInfo, index: number): GraphNode {
  const { label, shape, color } = Object(info.meta.graph) as Record<string, unknown>;
  const calls = trippedCalls(info);
  const partitions = openPartitions(info);
  const state = calls ? "failed" : info.state;
  const { fill, stroke } = palette[state !== "failed" && partitions.length > 0 ? "partial" : state];
  const error = calls ? calls.error : firstError(partitions);
  return {
    id: `n${index}`,
    key: info.key,
    label: printable(typeof label === "string" && label ? redact(label) : info.key),
    caption: [info.mode, info.state, ...circuitsOf(info)].join(", "),
    cause: error ? printable(error.message) : undefined,
    state: info.state,
    shape: shapes.find((known) => known === shape) ?? "box",
    fill: typeof color === "string" && /^(#[\da-f]{6}|[a-z]+)$/i.test(color) ? color : fill,
    stroke,
  };
}
