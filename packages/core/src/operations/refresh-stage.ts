import { retiredMeanwhile } from "../errors/build-errors.js";
import { describeError } from "../errors/error-info.js";
import type { Id } from "../keys/key.js";
import type { Handover, Stage } from "../model/hierarchy.js";
import { dependentsFinder, withOwned } from "../model/holds.js";
import { Instance, Owner, whenBuilt } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import type { Registration } from "../model/registration.js";
import { isStarted, lineage, Phase } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { edgesOf, prerequisites } from "../registry/edges.js";
import { findTargetOrThrow } from "../registry/lookup.js";
import { closeBuildCircuit, closeCallCircuit } from "../registry/policies.js";
import { build, obtainShared } from "../resolution/obtain.js";
import { startAll } from "../resolution/start-hooks.js";
import { awaitDisposal, DEFAULT_TEARDOWN_MS, withDeadline } from "../teardown/deadline.js";
import { outlastsRefresh, retire, sparingSingletonValues } from "../teardown/retire.js";
import { isActive, stopAll } from "../teardown/stop.js";
import { deferred, ignore, promised, unlessAborted } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { closeCircuitsAbove } from "./circuits.js";
import { instancesRelyingOn, replace } from "./replace.js";

/** One try at building the successors out of sight and putting them in service together. */
export class Refresh implements Stage {
  readonly successors = new Map<Registration, Instance>();
  handover: Handover | undefined;
  readonly #targets: Registration[];
  /** The keys that must be rebuilt for the refresh to succeed, dependencies first. */
  readonly #required: Set<Registration>;
  /** The pools whose members it will retire. */
  readonly #pools: Set<Registration>;
  /** A pool fills up again on demand, but one member built now shows that it will be able to. */
  readonly #samples: Instance[] = [];

  constructor(
    private readonly scope: Scope,
    ids: readonly Id[],
  ) {
    this.#targets = ids.map((id) => findTargetOrThrow(scope, id));
    const outgoing = this.#outgoing()
      .reverse()
      .filter(({ built }) => built);
    const current = outgoing.filter((instance) => instance.registration.instance === instance);
    const keys = outgoing.map(({ registration }) => registration);
    this.#pools = new Set(keys.filter(({ mode }) => mode === "pooled"));
    this.#required = new Set([
      ...current.map(({ registration }) => registration),
      ...this.#targets.filter(({ shared, singleton }) => shared && singleton === undefined),
    ]);
  }

  /** An unbuilt key that a successor asks for must be built on successors too, if it needs any. */
  covers(registration: Registration): boolean {
    if (this.#required.has(registration) || this.successors.has(registration)) return true;
    if (registration.instance?.built === true) return false;
    const needed = inOrder([registration], (next) => prerequisites(edgesOf(next, next.scope)));
    return needed.some((next) => this.#required.has(next));
  }

  has(instance: Instance): boolean {
    const isSuccessor = this.successors.get(instance.registration) === instance;
    return isSuccessor || this.#samples.includes(instance);
  }

  async run(signal: AbortSignal): Promise<{ disposed: Later } | { overtaken: unknown }> {
    try {
      await unlessAborted(this.#buildSuccessors(), signal);
      void awaitDisposal(retire(this.#samples));
      this.#checkCurrent();
      const incoming = this.#incoming().filter(({ scope }) => isStarted(scope));
      if (
        incoming.some(({ nothingToStart }) => !nothingToStart) ||
        this.#outgoing().some(isActive)
      ) {
        await this.#handOver(incoming, signal);
        this.#checkCurrent();
      }
      this.#endHandover();
      return { disposed: this.#swap() };
    } catch (error) {
      const overtaken = [...this.successors.values()].some(({ outdated }) => outdated);
      await this.#undo(signal);
      if (overtaken) return { overtaken: error };
      throw error;
    }
  }

  #buildSuccessors(): Promise<void> {
    const builds = [...this.#required].map((next) => obtainShared(next, undefined, this));
    for (const pooled of this.#pools) {
      this.#samples.push(new Instance(pooled, pooled.scope, Owner.Pool));
      build(this.#samples.at(-1)!);
    }
    return Promise.all([...builds, ...this.#samples].map(whenBuilt)).then(ignore);
  }

  async #handOver(incoming: Instance[], signal: AbortSignal): Promise<void> {
    const old = this.#outgoing().filter(({ registration }) => this.successors.has(registration));
    const [decided, ended] = [deferred(), deferred()];
    this.handover = { state: "stopping", outgoing: new Set(old.filter(isActive)), decided, ended };
    await withDeadline(stopAll(old), DEFAULT_TEARDOWN_MS, () => old);
    this.handover.state = "starting";
    await unlessAborted(
      promised(() => startAll(incoming, () => !signal.aborted)),
      signal,
    );
  }

  #endHandover(): void {
    this.handover?.decided.resolve();
    this.handover?.ended.resolve();
    this.handover = undefined;
  }

  #checkCurrent(): void {
    for (const { outdated, buildError, registration } of this.successors.values()) {
      if (outdated) throw buildError?.error ?? retiredMeanwhile(registration.name);
    }
  }

  #incoming(): Instance[] {
    return [...this.successors.values()].filter(({ built }) => built);
  }

  /** What the successors would replace as things stand, dependents first. */
  #outgoing(): Instance[] {
    const incoming = new Set([...this.successors.values()].flatMap(withOwned));
    const isCurrent = (instance: Instance) => instance.live && !incoming.has(instance);
    const roots = this.#targets.flatMap((target) =>
      sparingSingletonValues(instancesRelyingOn(target, this.scope)).filter(
        (one) => one.registration === target || !outlastsRefresh(one),
      ),
    );
    for (const { registration } of this.#incoming()) {
      if (registration.instance !== undefined) roots.push(registration.instance);
    }
    const dependentsOf = dependentsFinder();
    const dependents = (instance: Instance) =>
      dependentsOf(instance).filter((one) => isCurrent(one) && !outlastsRefresh(one));
    return inOrder(roots.filter(isCurrent), dependents);
  }

  #swap(): Later {
    const outgoing = this.#outgoing();
    const renewed = [...this.#targets, ...this.#pools, ...this.successors.keys()];
    for (const successor of this.#incoming()) {
      successor.registration.instance = successor;
      closeBuildCircuit(successor.registration);
    }
    const changed = [...this.#required].map(({ id }) => id);
    closeCircuitsAbove(lineage(this.scope).at(-1)!, changed);
    const disposed = replace(outgoing, "refresh");
    renewed.forEach(closeCallCircuit);
    return disposed;
  }

  /** Discards the successors, and starts again what was stopped for them. */
  async #undo(signal: AbortSignal): Promise<void> {
    const { handover } = this;
    const stopped = [...(handover?.outgoing ?? [])];
    const discarded = awaitDisposal(retire([...this.successors.values(), ...this.#samples]));
    // The old instances can only start again once their successors have let go.
    if (stopped.length > 0 || !signal.aborted) await discarded;
    if (handover === undefined) return;
    handover.state = "undoing";
    handover.decided.resolve();
    await Promise.all(stopped.map(restart));
    this.#endHandover();
  }
}

/** If an old instance will not start again, a new one is the only way to get it back. */
async function restart(instance: Instance): Promise<void> {
  const wanted = () => instance.scope.phase === Phase.Open;
  if (!instance.live || !wanted()) return;
  await promised(() => startAll([instance], wanted)).catch((error: unknown) =>
    replace(sparingSingletonValues([instance]), "invalidate", describeError(error)),
  );
}
