import { describeError } from "../errors/error-info.js";
import { closedError, retiredMeanwhile } from "../errors/refusals.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import type { Id } from "../keys/key.js";
import { Build, Caller, Instance, instancesHolding, ownedBy } from "../model/instance.js";
import type { Handover, Stage } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import type { Registration } from "../model/registration.js";
import { isLive, lineage, onStopping, subtree } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { edgesOf, prerequisites } from "../registry/edges.js";
import { findTargetOrThrow } from "../registry/lookup.js";
import { outside } from "../resolution/ambient.js";
import { runBuild } from "../resolution/build.js";
import { runningAttempt } from "../resolution/request.js";
import { obtain, supply } from "../resolution/supply.js";
import { deferred, ignore, promised, unlessAborted } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { DEFAULT_TEARDOWN_MS, withDeadline } from "./deadline.js";
import { instancesSeenFrom, replace } from "./invalidate.js";
import { MAX_ROUNDS, outlastsRefresh, retire, settle, sparingValue } from "./retire.js";
import { startUp } from "./start-up.js";
import { isActive, stopAll } from "./stop.js";

/** Refreshes run one at a time, since two could each build on what the other is replacing. */
export async function refresh(scope: Scope, ids: readonly Id[], signal?: AbortSignal) {
  const { family } = scope;
  const asking = runningAttempt()?.instance;
  if (asking && family.stage?.successors.has(asking.registration)) {
    const message = "refresh() would wait for the refresh that is building it. Call it elsewhere.";
    throw new SwitchgearError("CYCLE", message);
  }
  const controller = new AbortController();
  const abort = () => controller.abort(signal?.aborted ? signal.reason : closedError());
  if (scope.phase !== "open" || signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  const forget = onStopping(scope, abort);

  const previous = family.refreshing;
  const swapped = outside(async () => {
    if (previous !== undefined) await unlessAborted(previous, controller.signal);
    for (let round = 1; ; round++) {
      controller.signal.throwIfAborted();
      const stage = (family.stage = new Refresh(scope, ids));
      const outcome = await stage.run(controller.signal).finally(() => (family.stage = undefined));
      if (!("overtaken" in outcome)) return outcome;
      if (round === MAX_ROUNDS) throw outcome.overtaken;
    }
  });
  const turn = Promise.allSettled([previous, swapped]).then(() => {
    if (family.refreshing === turn) family.refreshing = undefined;
  });
  family.refreshing = turn;
  try {
    const { disposed } = await swapped;
    await disposed;
  } finally {
    forget();
    signal?.removeEventListener("abort", abort);
  }
}

/** One try at building the successors out of sight and putting them in service together. */
class Refresh implements Stage {
  readonly successors = new Map<Registration, Instance>();
  handover: Handover | undefined;
  readonly #targets: Registration[];
  /** The keys that must be rebuilt for the refresh to succeed, dependencies first. */
  readonly #required: Set<Registration>;
  /** The pools whose members it will retire. */
  readonly #pools: Set<Registration>;

  constructor(
    private readonly scope: Scope,
    ids: readonly Id[],
  ) {
    this.#targets = ids.map((id) => findTargetOrThrow(scope, id));
    const outgoing = this.#outgoing()
      .reverse()
      .filter(({ ready }) => ready);
    const built = outgoing.filter((instance) => instance.registration.instance === instance);
    this.#pools = new Set(outgoing.map((one) => one.registration).filter(({ pool }) => pool));
    this.#required = new Set([
      ...built.map(({ registration }) => registration),
      ...this.#targets.filter(({ shared, base }) => shared && base === undefined),
    ]);
  }

  /** An unbuilt key that a successor asks for must be built on successors too, if it needs any. */
  covers(registration: Registration): boolean {
    if (this.#required.has(registration) || this.successors.has(registration)) return true;
    if (registration.instance?.ready === true) return false;
    const needed = inOrder([registration], (next) => prerequisites(edgesOf(next, next.owner)));
    return needed.some((next) => this.#required.has(next));
  }

  async run(signal: AbortSignal): Promise<{ disposed: Later } | { overtaken: unknown }> {
    const samples: Instance[] = [];
    try {
      const caller = new Caller(false, undefined, this);
      const builds = [...this.#required].map((next) => obtain(next, next.owner, caller));
      for (const pooled of this.#pools) samples.push(this.#sample(pooled));
      const built = Promise.all([...builds, ...samples].map((next) => next.settled()));
      await unlessAborted(built.then(ignore), signal);
      void settle(retire(samples));
      this.#checkCurrent();

      const incoming = this.#incoming().filter(({ scope }) => isLive(scope));
      if (this.scope.family.hasHooks && incoming.length > 0) {
        const outgoing = this.#outgoing().filter(({ registration }) =>
          this.successors.has(registration),
        );
        this.handover = { stopped: new Set(outgoing.filter(isActive)), ended: deferred() };
        await withDeadline(stopAll(outgoing), DEFAULT_TEARDOWN_MS, () => outgoing);
        await unlessAborted(
          promised(() => startUp(incoming, () => !signal.aborted)),
          signal,
        );
        this.#checkCurrent();
      }
      this.#endHandover();
      return { disposed: this.#swap() };
    } catch (error) {
      const successors = [...this.successors.values()];
      const stopped = [...(this.handover?.stopped ?? [])];
      const overtaken = successors.some((successor) => successor.stale);
      const discarded = settle(retire([...successors, ...samples]));
      // The old instances can only start again once their successors have let go.
      if (stopped.length > 0 || !signal.aborted) await discarded;
      this.#endHandover();
      await Promise.all(stopped.map((instance) => this.#restart(instance)));
      if (overtaken) return { overtaken: error };
      throw error;
    }
  }

  /** A pool fills up again on demand, but one member built now shows that it will be able to. */
  #sample(pooled: Registration): Instance {
    const member = new Instance(pooled, pooled.owner);
    runBuild(member, (member.build = new Build(undefined, member, this)), supply);
    return member;
  }

  #endHandover(): void {
    this.handover?.ended.resolve();
    this.handover = undefined;
  }

  #checkCurrent(): void {
    for (const { stale, error, registration } of this.successors.values()) {
      if (stale) throw error ?? retiredMeanwhile(registration.name);
    }
  }

  #incoming(): Instance[] {
    return [...this.successors.values()].filter(({ ready }) => ready);
  }

  /** What the successors would replace as things stand, dependents first. */
  #outgoing(): Instance[] {
    const incoming = new Set(inOrder(this.successors.values(), ownedBy));
    const current = (instance: Instance) => instance.life === "live" && !incoming.has(instance);
    const roots = this.#targets.flatMap((target) =>
      sparingValue(target, instancesSeenFrom(this.scope, target)).filter(
        (one) => one.registration === target || !outlastsRefresh(one),
      ),
    );
    for (const { registration } of this.#incoming()) {
      if (registration.instance !== undefined) roots.push(registration.instance);
    }
    const dependents = (instance: Instance) =>
      instancesHolding(instance).filter((one) => current(one) && !outlastsRefresh(one));
    return inOrder(roots.filter(current), dependents);
  }

  #swap(): Later {
    const outgoing = this.#outgoing();
    for (const successor of this.#incoming()) {
      successor.registration.instance = successor;
      successor.registration.closeBuildCircuit();
    }
    // What could not be built on the old may be on the new, so it need not wait out its circuit.
    const renewed = new Set([...this.#targets, ...this.#pools]);
    for (const { catalog } of subtree(lineage(this.scope).at(-1)!)) {
      for (const other of catalog?.registrations.values() ?? []) {
        if (other.trouble?.failing && this.covers(other)) other.closeBuildCircuit();
        if (other.guard !== undefined && this.covers(other)) renewed.add(other);
      }
    }
    const disposed = replace(outgoing, "refresh");
    for (const registration of renewed) registration.closeCallCircuit();
    return disposed;
  }

  /** If an old instance will not start again, a new one is the only way to get it back. */
  async #restart(instance: Instance): Promise<void> {
    const wanted = () => instance.scope.phase === "open";
    if (instance.life !== "live" || !wanted()) return;
    await promised(() => startUp([instance], wanted)).catch((error: unknown) =>
      replace(sparingValue(instance.registration, [instance]), "invalidate", describeError(error)),
    );
  }
}
