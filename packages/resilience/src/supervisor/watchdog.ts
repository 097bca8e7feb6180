import type { ComponentHealth, Container, RegistrationInfo } from "@switchgear/core";
import { Backoff } from "./backoff.js";
import { deepest, type Graph, toGraph } from "./graph.js";

interface WatchdogSettings {
  failureThreshold: number;
  healthTimeoutMs: number;
  /** Aborts when the supervisor stops. */
  signal: AbortSignal;
}

/** Runs the health checks, and invalidates the instances that keep failing theirs. */
export class Watchdog {
  readonly #container: Container;
  readonly #settings: WatchdogSettings;
  readonly #backoff = new Backoff();
  /** Failed checks in a row, of each key's current instance. */
  readonly #failures = new Map<string, number>();
  /** Exists during a round: the keys whose result is about an instance that has since gone. */
  #outdated: Set<string> | undefined;

  constructor(container: Container, settings: WatchdogSettings) {
    this.#container = container;
    this.#settings = settings;
  }

  /** Runs one round, unless the last is still waiting for a check. */
  async round(): Promise<void> {
    if (this.#outdated) return;
    const { healthTimeoutMs, signal } = this.#settings;
    const outdated = (this.#outdated = new Set());
    try {
      const { components } = await this.#container.health({ timeoutMs: healthTimeoutMs });
      for (const { key, status } of components) {
        if (status === "up" && !outdated.has(key)) this.forget(key);
      }
      for (const component of this.#atFault(components)) {
        if (!signal.aborted && !outdated.has(component.key)) this.#failed(component);
      }
    } finally {
      this.#outdated = undefined;
    }
  }

  /** A successor is not blamed for the checks that its predecessor failed. */
  retired(key: string): void {
    this.#failures.delete(key);
    this.#outdated?.add(key);
  }

  forget(key: string): void {
    this.#failures.delete(key);
    this.#backoff.forget(key);
  }

  /** The replaceable components whose check failed although all that they rely on is well. */
  #atFault(components: ComponentHealth[]): ComponentHealth[] {
    const failing = components.filter(
      ({ status, checkMs }) => status === "down" && checkMs !== null,
    );
    if (failing.length === 0) return [];
    const graph = toGraph(this.#container.registrations());
    const unwell = components
      .filter(({ key, status }) => status === "down" || graph.get(key)?.state === "building")
      .map(({ key }) => key);
    const causes = new Set(deepest(graph, unwell, (info) => reliedOn(info, graph)));
    // A singleton keeps its value, so invalidating it would only restart its dependents, for ever.
    return failing.filter(({ key }) => causes.has(key) && graph.get(key)?.mode !== "singleton");
  }

  #failed({ key, error }: ComponentHealth): void {
    const failures = (this.#failures.get(key) ?? 0) + 1;
    this.#failures.set(key, failures);
    if (failures < this.#settings.failureThreshold || !this.#backoff.due(key)) return;

    const target = this.#container.keyNamed(key);
    if (target === undefined) return;
    const reason = new Error(`The health check failed: ${error?.message ?? "no reason given"}`);
    // Not awaited: the rebuilds may hang, and the container reports how they end.
    this.#container.invalidate(target, { reason }).catch(() => {});
  }
}

/** A `ref` counts: rebuilding its holder, a listener perhaps, would not bring its target back. */
function reliedOn(info: RegistrationInfo, graph: Graph): string[] {
  const unused = (key: string) =>
    info.missing.includes(key) || (info.optional.includes(key) && !graph.get(key)?.initialized);
  return [...info.dependencies.filter((key) => !unused(key)), ...info.refs];
}
