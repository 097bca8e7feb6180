import { checkCall, checkFunction } from "../errors/arguments.js";
import { closedError, retiredMeanwhile } from "../errors/refusals.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import { nameOfNeed } from "../keys/forms.js";
import type { Need } from "../keys/forms.js";
import type { Id } from "../keys/key.js";
import { disown } from "../lifecycle/belongings.js";
import { letGo, sweep } from "../lifecycle/dispose.js";
import { dismiss, MAX_ROUNDS, retire, settle } from "../lifecycle/retire.js";
import { startAwaited } from "../lifecycle/start-up.js";
import { Caller, Instance, stageOf, waiterOf } from "../model/instance.js";
import type { Holder, Supply } from "../model/instance.js";
import { cutOne } from "../model/link.js";
import { lineage, Scope } from "../model/scope.js";
import type { WaitOptions } from "../registry/spec.js";
import { unlessAborted } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { ambient, currentFrame, isCurrent } from "./ambient.js";
import type { Attempt } from "./attempt.js";
import { leave } from "./cycles.js";
import type { Lease, Ref, Result } from "./handles.js";
import { supply } from "./supply.js";
import { excusing } from "./under-policy.js";

/** What a request made by a constructor becomes: a dependency, only a wait, or a lease. */
type Bond = "depend" | "wait" | "lease";

/** The constructor or start hook on whose behalf this code is running. */
export function runningAttempt(): Attempt | undefined {
  if (ambient.attempts === 0) return undefined;
  const frame = currentFrame();
  const attempt = frame instanceof Scope ? frame.opener : frame;
  return attempt?.active ? attempt : undefined;
}

function askerFor(scope: Scope, need: Need, bond: Bond, attempt: Attempt | undefined): Holder {
  if (scope.phase === "closed") throw closedError(nameOfNeed(need));
  if (attempt === undefined) return new Caller(bond === "lease");
  const { instance } = attempt;
  const depends =
    bond === "depend" &&
    attempt.attempt > 0 &&
    (attempt.traced || isCurrent(attempt)) &&
    instance.scope.family === scope.family &&
    // What a constructor does in a scope of its own ends with that scope.
    !(currentFrame() instanceof Scope) &&
    !lineage(scope).some(({ opener }) => opener === attempt);
  if (!depends) return new Caller(bond === "lease", instance, stageOf(instance));
  discover(instance, need);
  return instance;
}

function discover({ registration }: Instance, need: Need): void {
  if (registration.shared) (registration.discovered ??= new Set()).add(need);
}

/** Gives a caller the transients built for it: its scope's to dispose or, from the root, its own. */
function handOver(asker: Holder): void {
  if (asker instanceof Instance || asker.leasing || asker.links === undefined) return;
  const freed = letGo(asker, []);
  for (const instance of freed) {
    if (!instance.exclusive || instance.life !== "live") continue;
    instance.exclusive = false;
    if (instance.scope.depth > 0) continue;
    disown(instance);
    // It stays `live`: the container forgets it, but never disposes it.
    letGo(instance, freed);
  }
  sweep(freed);
}

/** Takes back a request that came to nothing, so that it leaves no wait, link or transient. */
function withdraw(asker: Holder, supplied: Supply | undefined): void {
  const waiter = waiterOf(asker);
  for (const instance of supplied?.awaited() ?? []) {
    if (waiter !== undefined && instance.build !== undefined) leave(instance.build, waiter);
    if (asker instanceof Caller) continue;
    cutOne(asker, instance);
    if (instance.exclusive) void settle(retire([instance]));
  }
  if (asker instanceof Caller) void dismiss(asker);
}

export function get(scope: Scope, need: Need, bond: Bond = "depend"): unknown {
  const asker = askerFor(scope, need, bond, runningAttempt());
  let supplied: Supply;
  try {
    supplied = supply(need, scope, asker);
  } catch (error) {
    withdraw(asker, undefined);
    throw error;
  }
  return deliverNow(need, supplied, asker);
}

export function deliverNow(need: Need, supplied: Supply, asker: Holder): unknown {
  if (supplied.ready) {
    handOver(asker);
    return supplied.value;
  }
  const lost = supplied instanceof Instance ? supplied.error : undefined;
  withdraw(asker, supplied);
  const key = nameOfNeed(need);
  const message = `"${key}" is built asynchronously and is not ready. Use resolve(), and await it.`;
  throw lost ?? new SwitchgearError("NOT_READY", message, { key });
}

/** Waits until `need` is ready and current, then returns what `deliver` makes of it. */
export async function request<R>(
  scope: Scope,
  need: Need,
  options: WaitOptions | undefined,
  bond: Bond,
  deliver: (supplied: Supply, asker: Holder) => R,
): Promise<R> {
  checkCall("This call", options, ["signal"]);
  const signal = options?.signal;
  const attempt = runningAttempt();
  // A synchronous constructor or hook has returned by then, so it is not taken to be waiting.
  if (attempt !== undefined && (bond !== "depend" || attempt.attempt === 0))
    await Promise.resolve();
  let asker: Holder | undefined;
  for (let round = 1; ; round++) {
    signal?.throwIfAborted();
    // A dependent stays one, although by a later round its constructor is no longer on the stack.
    if (!(asker instanceof Instance)) {
      asker = askerFor(scope, need, bond, attempt?.active ? attempt : undefined);
    }
    let supplied: Supply | undefined;
    try {
      supplied = supply(need, scope, asker);
      if (!supplied.ready) {
        const wait = unlessAborted(supplied.settled(), signal);
        await (attempt === undefined ? wait : excusing(attempt, wait));
        if (supplied.stale) throw retiredMeanwhile(nameOfNeed(need));
      }
      const starting = attempt && startFor(attempt, supplied);
      if (starting !== undefined) {
        await unlessAborted(starting, signal);
        if (supplied.stale) throw retiredMeanwhile(nameOfNeed(need));
      }
      handOver(asker);
      return deliver(supplied, asker);
    } catch (error) {
      const again = supplied?.stale === true && round < MAX_ROUNDS;
      withdraw(asker, supplied);
      // A dependent is given up along with its dependency, and its own callers ask again.
      if (!again || (asker instanceof Instance && !attempt?.active)) throw error;
    }
  }
}

/** A start hook runs when some of what is built has yet to start, and must not be given it so. */
function startFor({ attempt, active, instance }: Attempt, supplied: Supply): Later {
  if (attempt !== 0 || !active || !(supplied instanceof Instance)) return undefined;
  return startAwaited(instance, () => [supplied]);
}

export function resolve(scope: Scope, need: Need, options?: WaitOptions, bond: Bond = "depend") {
  return request(scope, need, options, bond, (supplied) => supplied.value);
}

export function tryResolve(
  scope: Scope,
  need: Need,
  options?: WaitOptions,
  bond: Bond = "depend",
): Promise<Result<unknown>> {
  return request(scope, need, options, bond, ({ value }) => ({ ok: true as const, value })).catch(
    (error: unknown) => {
      // The caller's own abort is not the key's failure.
      if (error instanceof SwitchgearError) return { ok: false, error };
      throw error;
    },
  );
}

export function acquire(scope: Scope, need: Need, options?: WaitOptions): Promise<Lease<unknown>> {
  return request(scope, need, options, "lease", ({ value }, asker) => {
    const release = async () => dismiss(asker as Caller);
    return { value, release, [Symbol.asyncDispose]: release };
  });
}

export async function use<R>(
  scope: Scope,
  need: Need,
  work: (value: unknown) => R | PromiseLike<R>,
  options?: WaitOptions,
): Promise<R> {
  checkFunction("The work given to use()", work);
  const lease = await acquire(scope, need, options);
  try {
    return await work(lease.value);
  } finally {
    await lease.release();
  }
}

export function ref(scope: Scope, id: Id): Ref<unknown> {
  return {
    resolve: (options) => resolve(scope, id, options, "wait"),
    tryResolve: (options) => tryResolve(scope, id, options, "wait"),
    get: () => get(scope, id, "wait"),
    use: (work, options) => use(scope, id, work, options),
    call: (work, options) =>
      scope.family.operations.callKey(scope, id, work, options) as Promise<never>,
  };
}

/** `container.ref()`. A constructor that calls it holds the ref as if it had declared it. */
export function takeRef(scope: Scope, id: Id): Ref<unknown> {
  const holder = runningAttempt()?.instance;
  if (holder?.scope.family === scope.family) {
    scope.family.hasOrdering = true;
    discover(holder, { kind: "ref", id });
  }
  return ref(scope, id);
}
