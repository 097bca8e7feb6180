import type { RegistrationInfo } from "@switchgear/core";

/** A container's registrations at one moment, by name. */
export type Graph = ReadonlyMap<string, RegistrationInfo>;

export function toGraph(registrations: readonly RegistrationInfo[]): Graph {
  return new Map(registrations.map((info) => [info.key, info]));
}

type Edges = (info: RegistrationInfo) => readonly string[];

/** A key, and all that `edges` lead to from it. */
export function beneath(graph: Graph, key: string, edges: Edges): Set<string> {
  const reached = new Set([key]);
  // A set's iterator also visits what is added on the way.
  for (const name of reached) {
    const info = graph.get(name);
    if (info) for (const next of edges(info)) reached.add(next);
  }
  return reached;
}

/** Those of `keys` that have none of the others beneath them. Keys in a cycle are equally deep. */
export function deepest(graph: Graph, keys: readonly string[], edges: Edges): string[] {
  const under = new Map(keys.map((key) => [key, beneath(graph, key, edges)]));
  return [...under]
    .filter(([key, reached]) => [...reached].every((other) => under.get(other)?.has(key) ?? true))
    .map(([key]) => key);
}

/** The registration that `key` stands for: its own, or that at the end of its aliases. */
export function targetOf(graph: Graph, key: string): RegistrationInfo | undefined {
  const chain = new Set([key]);
  for (const name of chain) {
    const info = graph.get(name);
    if (info?.mode !== "alias") return info;
    for (const target of info.dependencies) chain.add(target);
  }
  return undefined;
}
