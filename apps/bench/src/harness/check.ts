import assert from "node:assert/strict";

/** What each service of a program should be, by name. */
export type Graph = Record<string, { className: string; lifetime: string; deps: string[] }>;

type Instance = Record<string, unknown>;

/**
 * Checks that each result is of its service's class and holds its dependencies, all the way down,
 * and that only transients were built more than once. Returns every instance met, by name.
 */
export function checkWiring(graph: Graph, names: string[], results: unknown[]) {
  const seen = new Map<string, unknown>();
  const visit = (name: string, value: unknown) => {
    const { className, lifetime, deps } = graph[name]!;
    assert.equal((value as Instance | undefined)?.constructor.name, className);
    if (seen.has(name) && lifetime !== "transient") {
      return assert.equal(value, seen.get(name), `${name} was built twice`);
    }
    seen.set(name, value);
    for (const dependency of deps) visit(dependency, (value as Instance)[dependency]);
  };
  names.forEach((name, index) => visit(name, results[index]));
  return seen;
}

/** Checks two results, and that they share all but the instances whose lifetime is in `fresh`. */
export function checkPair(graph: Graph, name: string, a: unknown, b: unknown, fresh: string[]) {
  const first = checkWiring(graph, [name], [a]);
  const second = checkWiring(graph, [name], [b]);
  for (const [each, { lifetime }] of Object.entries(graph)) {
    assert.ok(first.has(each), `${each} was not built`);
    const shared = first.get(each) === second.get(each);
    assert.equal(shared, !fresh.includes(lifetime), `${each} was ${shared ? "reused" : "rebuilt"}`);
  }
}

export function wrongResult(): never {
  throw new Error("The timed loop got a wrong result.");
}
