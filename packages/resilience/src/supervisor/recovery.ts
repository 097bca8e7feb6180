import type { Container, KeyLike, RegistrationInfo } from "@switchgear/core";
import { hasPromptTrial } from "../policy/prompt-trial.js";
import { Backoff } from "./backoff.js";
import { beneath, deepest, type Graph, targetOf, toGraph } from "./graph.js";

/** Builds again what has died or failed to build, and refreshes what had to be built without it. */
export class Recovery {
  readonly #container: Container;
  readonly #signal: AbortSignal;
  readonly #backoff = new Backoff();
  /** The keys being built or refreshed. No round waits for them, so one that hangs delays no other. */
  readonly #busy = new Set<string>();

  /** `signal` aborts when the supervisor stops. */
  constructor(container: Container, signal: AbortSignal) {
    this.#container = container;
    this.#signal = signal;
  }

  round(): void {
    const graph = toGraph(this.#container.registrations());
    this.#rebuild(graph);
    for (const key of incomplete(graph)) this.#refresh(key);
  }

  /** Makes the trial of a key with a `firstTrialMs` now, and builds what failed for lack of it. */
  trialAllowed(key: string): void {
    if (this.#signal.aborted) return;
    const graph = toGraph(this.#container.registrations());
    if (!hasPromptTrial(graph.get(key)?.policy)) return;
    this.#rebuild(graph, (name) => beneath(graph, name, (info) => info.dependencies).has(key));
  }

  forget(key: string): void {
    this.#backoff.forget(key);
  }

  #rebuild(graph: Graph, only: (key: string) => boolean = () => true): void {
    const missed = new Set<RegistrationInfo | undefined>();
    for (const info of graph.values()) {
      for (const key of info.missing) missed.add(targetOf(graph, key));
    }
    for (const info of graph.values()) {
      const wanted = info.state === "failed" || (info.state === "idle" && missed.has(info));
      if (!wanted || !isShared(info) || info.policy?.circuit === "open" || !only(info.key))
        continue;
      void this.#apply(info.key, async (key) => {
        await this.#container.resolve(key);
        if (missed.has(info)) this.#restore(info.key);
      });
    }
  }

  /** Spares those that were built without `returned` the wait for the next round. */
  #restore(returned: string): void {
    const graph = toGraph(this.#container.registrations());
    for (const key of incomplete(graph)) {
      const missing = graph.get(key)?.missing ?? [];
      if (missing.some((name) => targetOf(graph, name)?.key === returned)) this.#refresh(key);
    }
  }

  #refresh(name: string): void {
    void this.#apply(name, async (key) => {
      if (!this.#backoff.due(name)) return;
      await this.#container.refresh(key);
      this.#backoff.forget(name);
    });
  }

  async #apply(name: string, remedy: (key: KeyLike) => Promise<void>): Promise<void> {
    const key = this.#container.keyNamed(name);
    if (key === undefined || this.#signal.aborted || this.#busy.has(name)) return;
    this.#busy.add(name);
    try {
      await remedy(key);
    } catch {
      // The container has reported the failure, and a later round tries again.
    } finally {
      this.#busy.delete(name);
    }
  }
}

/** Any other instance belongs to whoever asked for it, so building one unasked would leak it. */
function isShared({ mode }: RegistrationInfo): boolean {
  return mode === "lazy" || mode === "eager" || mode === "singleton";
}

/** The keys built without an optional dependency that is now back, less their own dependents. */
function incomplete(graph: Graph): string[] {
  const isBack = (key: string) => {
    let target = targetOf(graph, key);
    // A transient is never tried unasked, so it counts as back when what failed it is.
    if (target?.mode === "transient") {
      if (target.state !== "failed") return true;
      target = graph.get(target.lastError?.key ?? target.key);
    }
    return target !== undefined && isShared(target) && target.initialized;
  };
  const keys = [...graph.values()]
    .filter((info) => isShared(info) && info.initialized && info.missing.some(isBack))
    .map(({ key }) => key);
  return deepest(graph, keys, ({ dependencies }) => dependencies);
}
