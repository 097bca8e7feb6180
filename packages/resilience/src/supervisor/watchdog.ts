import type { ComponentHealth, Container, RegistrationInfo } from "@switchgear/core";
import { Backoff } from "./backoff.js";
import { beneath, deepest, type Graph, toGraph } from "./graph.js";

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
  /** For each examination under way: the keys whose result is about an instance that has since gone. */
  readonly #outdated = new Set<Set<string>>();
  #inRound = false;

  constructor(container: Container, settings: WatchdogSettings) {
    this.#container = container;
    this.#settings = settings;
  }

  /** Runs one round, unless the last is still waiting for a check. */
  async round(): Promise<void> {
    if (this.#inRound) return;
    this.#inRound = true;
    try {
      await this.#examine(undefined, (component) => this.#failed(component));
    } finally {
      this.#inRound = false;
    }
  }

  /** For a key whose call circuit has opened. With that evidence, one failed check is enough. */
  async checkNow(key: string): Promise<void> {
    const graph = toGraph(this.#container.registrations());
    // What it relies on is checked too, since the fault may lie there.
    const suspects = beneath(graph, key, (info) => reliedOn(info, graph));
    await this.#examine(suspects, (component) =>
      component.key === key ? this.#replace(component) : undefined,
    );
  }

  /** A successor is not blamed for the checks that its predecessor failed. */
  retired(key: string): void {
    this.#failures.delete(key);
    for (const outdated of this.#outdated) outdated.add(key);
  }

  forget(key: string): void {
    this.#failures.delete(key);
    this.#backoff.forget(key);
  }

  /** Checks the `suspects`, or else every key, and passes on the components that are at fault. */
  async #examine(suspects: Set<string> | undefined, blame: (component: ComponentHealth) => void) {
    const { healthTimeoutMs: timeoutMs, signal } = this.#settings;
    const only = suspects && (({ key }: RegistrationInfo) => suspects.has(key));
    const outdated = new Set<string>();
    this.#outdated.add(outdated);
    try {
      const { components } = await this.#container.health({ timeoutMs, only });
      for (const component of components) {
        const { key, status, onlyCallCircuit, checkMs } = component;
        const passed = status === "up" || (onlyCallCircuit && checkMs !== null);
        if (passed && !outdated.has(key)) this.forget(key);
      }
      for (const component of this.#atFault(components)) {
        if (!signal.aborted && !outdated.has(component.key)) blame(component);
      }
    } finally {
      this.#outdated.delete(outdated);
    }
  }

  /** The replaceable components whose check failed although all that they rely on is well. */
  #atFault(components: ComponentHealth[]): ComponentHealth[] {
    const failing = components.filter(
      (one) => one.status === "down" && one.checkMs !== null && !isOnlyRefused(one),
    );
    if (failing.length === 0) return [];
    const graph = toGraph(this.#container.registrations());
    const unwell = components
      .filter(({ key, status }) => status === "down" || graph.get(key)?.state === "building")
      .map(({ key }) => key);
    const causes = new Set(deepest(graph, unwell, (info) => reliedOn(info, graph)));
    return failing.filter(({ key }) => causes.has(key) && isReplaceable(graph.get(key)));
  }

  #failed(component: ComponentHealth): void {
    const failures = (this.#failures.get(component.key) ?? 0) + 1;
    this.#failures.set(component.key, failures);
    if (failures >= this.#settings.failureThreshold) this.#replace(component);
  }

  #replace({ key, error }: ComponentHealth): void {
    if (!this.#backoff.due(key)) return;
    const target = this.#container.keyNamed(key);
    if (target === undefined) return;
    const reason = new Error(`The health check failed: ${error?.message ?? "no reason given"}`);
    // Not awaited: the rebuilds may hang, and the container reports how they end.
    this.#container.invalidate(target, { reason }).catch(() => {});
  }
}

/** Whether it is down only by a guard's word, which a new instance would not change. */
function isOnlyRefused({ error }: ComponentHealth): boolean {
  return error?.code === "CIRCUIT_OPEN" || error?.code === "OVERLOADED";
}

/**
 * A singleton keeps its value, so invalidating it would only restart its dependents, for ever. A key
 * that is held open could not be built again.
 */
function isReplaceable(info: RegistrationInfo | undefined): boolean {
  return info?.mode !== "singleton" && !info?.policy?.held;
}

/** A `ref` counts: rebuilding its holder, a listener perhaps, would not bring its target back. */
function reliedOn(info: RegistrationInfo, graph: Graph): string[] {
  const unused = (key: string) =>
    info.missing.includes(key) || (info.optional.includes(key) && !graph.get(key)?.initialized);
  return [...info.dependencies.filter((key) => !unused(key)), ...info.refs];
}
