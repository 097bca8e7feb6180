import type { Lifetime, Service } from "../service.js";

/** `count` services, each of which picks its dependencies from those before it. */
export function services(
  prefix: string,
  count: number,
  lifetime: Lifetime,
  describe: (earlier: readonly Service[]) => Partial<Service> = () => ({}),
): Service[] {
  const all: Service[] = [];
  while (all.length < count) {
    all.push({ name: `${prefix}${all.length}`, lifetime, deps: [], ...describe([...all]) });
  }
  return all;
}

/**
 * A binary tree of singletons, its root last. A shallow graph with near dependencies favours no
 * one: some libraries pay for depth, and one for the distance between two registrations.
 */
export function tree(count: number): Service[] {
  const all: Service[] = [];
  const grow = (index: number): Service[] => {
    if (index >= count) return [];
    const deps = [...grow(2 * index + 1), ...grow(2 * index + 2)];
    all.push({ name: `s${index}`, lifetime: "singleton", deps });
    return all.slice(-1);
  };
  grow(0);
  return all;
}

/** Layers of ten, each service with two dependencies in the layer below and a delay of 10–70 ms. */
export function layers(count: number): Service[] {
  return services("s", count, "singleton", (earlier) => {
    const index = earlier.length;
    const layerStart = index - (index % 10);
    const below = earlier.slice(Math.max(0, layerStart - 10), layerStart);
    return {
      deps: below.filter((_, place) => place === index % 10 || place === (index + 3) % 10),
      delayMs: 10 + ((index * index * 37) % 61),
    };
  });
}

/** What one request builds, its handler last, and the four singletons that all requests share. */
export function requestGraph(): Service[] {
  const shared = (name: string): Service => ({ name, lifetime: "singleton", deps: [] });
  const config = shared("config");
  const database = shared("database");
  const cache = shared("cache");
  const sink = shared("sink");
  const request: Service = { name: "request", lifetime: "scoped", deps: [], supplied: true };
  const transaction: Service = {
    name: "transaction",
    lifetime: "scoped",
    deps: [database],
    disposable: true,
  };
  const repository: Service = {
    name: "repository",
    lifetime: "scoped",
    deps: [transaction, cache],
  };
  const logger: Service = { name: "logger", lifetime: "transient", deps: [sink, request] };
  const handler: Service = {
    name: "handler",
    lifetime: "scoped",
    deps: [request, repository, logger, config],
  };
  return [config, database, cache, sink, request, transaction, repository, logger, handler];
}

/** The longest chain of delays: the least time in which all of them can be built. */
export function criticalPathMs(all: readonly Service[]): number {
  return Math.max(0, ...all.map(({ delayMs = 0, deps }) => delayMs + criticalPathMs(deps)));
}
