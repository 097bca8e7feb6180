import type { CloseOptions } from "../contract/options.js";
import { closedError } from "../errors/build-errors.js";
import { combine } from "../errors/switchgear-error.js";
import { setListeners, setState } from "../events/emit.js";
import { steps } from "../model/hooks.js";
import { whenDisposed } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { without } from "../model/list.js";
import { stackOf } from "../model/registration.js";
import { instancesUnder, isWithin, subtree } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { forgetPolicyState } from "../registry/policies.js";
import { fail } from "../resolution/outcome.js";
import { isScopesLoan } from "../resolution/pool.js";
import { orderForClosing, splitForDraining } from "../teardown/close-order.js";
import { DEFAULT_TEARDOWN_MS, withDeadline } from "../teardown/deadline.js";
import { disposeUnused } from "../teardown/dispose.js";
import { retire } from "../teardown/retire.js";
import { isActive, stopAll } from "../teardown/stop.js";
import { allOf, andThen, deferred, ignore } from "../timing/later.js";
import type { Later } from "../timing/later.js";

/** What a reset changes about closing: it spares some instances, and then opens the scope again. */
export interface Reopening {
  spares(instance: Instance): boolean;
  reopen(): void;
}

const DONE = /* @__PURE__ */ Promise.resolve();

/** `container.close()`. */
export function closeForCaller(scope: Scope, options?: CloseOptions): Promise<void> {
  if (options?.error !== undefined) scope.workFailure ??= { error: options.error };
  const joining = scope.state === "closing";
  const closing = close(scope, options);
  return closing === DONE ? DONE : unlessAwaitedByHook(closing, scope, joining);
}

/** Closing waits for hooks and constructors, so one that awaits it is let go before it has ended. */
async function unlessAwaitedByHook(closing: Promise<void>, scope: Scope, joining: boolean) {
  closing.catch(ignore);
  const mayBeCaller = ({ activity, attempt }: Instance) => activity ?? attempt?.state === "aborted";
  const step =
    (joining || instancesUnder(scope).some(mayBeCaller)) && (await steps.waitingSubject());
  if (!step || !isWithin(step.instance.scope, scope)) await closing;
}

export function close(scope: Scope, options?: CloseOptions, reopening?: Reopening): Promise<void> {
  if (scope.state === "closed") return DONE;
  if (scope.state === "closing") return closeAgain(scope, options);
  const starting = scope.state === "starting";
  setState(scope, "closing");
  const timeoutMs = options?.timeoutMs ?? DEFAULT_TEARDOWN_MS;
  const work =
    options?.delayMs && !starting
      ? delayed(options.delayMs, shutDown.bind(undefined, scope, false, timeoutMs, reopening))
      : shutDown(scope, starting, timeoutMs, reopening);
  return work ? work.then(finish.bind(undefined, scope, reopening)) : finish(scope, reopening);
}

/** What is closing it may be a reset, which opens it again. */
function closeAgain(scope: Scope, options: CloseOptions | undefined): Promise<void> {
  return endOfClosing(scope).finally(() => close(scope, options));
}

/** Settles as the close or reset in progress does. */
export function endOfClosing(scope: Scope): Promise<void> {
  return (scope.closed ??= deferred()).promise;
}

function delayed(ms: number, next: () => Later): Later {
  return new Promise((done) => setTimeout(done, ms)).then(next);
}

function shutDown(
  scope: Scope,
  starting: boolean,
  timeoutMs: number,
  reopening?: Reopening,
): Later {
  const work = andThen(stopPhase(scope, starting), () => disposePhase(scope, reopening));
  return work && withDeadline(work, timeoutMs, () => instancesUnder(scope), true);
}

/** Everything still resolves here, so that requests can drain. */
function stopPhase(scope: Scope, starting: boolean): Later {
  if (scope.phase === "open") scope.phase = "stopping";
  interrupt(scope);
  const instances = instancesUnder(scope);
  if (starting) {
    scope.startsInstances = false;
    retire(
      instances.filter(({ state }) => state === "building"),
      "close",
    );
  }
  let anyActive = false;
  for (const instance of instances) {
    const backingOff = instance.waits?.controller && instance.attempt?.state === "over";
    if (backingOff) fail(instance, closedError());
    anyActive ||= isActive(instance);
  }
  return anyActive ? stopInOrder(scope, instances) : undefined;
}

function stopInOrder(scope: Scope, instances: Instance[]): Later {
  orderForClosing(scope, instances);
  // What belongs to a request in flight is stopped when its own scope closes.
  const stoppable = instances.filter((one) => one.scope === scope || one.registration.shared);
  const [first, last] = splitForDraining(scope, stoppable);
  return andThen(stopAll(first), () => stopAll(last));
}

function interrupt(scope: Scope): void {
  const { interrupts } = scope;
  scope.interrupts = undefined;
  if (interrupts !== undefined) for (const callback of interrupts) callback();
}

function disposePhase(scope: Scope, reopening: Reopening | undefined): Later {
  for (const each of subtree(scope)) {
    if (each.phase !== "closed") each.phase = "disposing";
    interrupt(each);
  }
  const instances = remaining(scope, reopening);
  for (const instance of instances) if (isScopesLoan(instance)) instance.leases = 0;
  orderForClosing(scope, instances);
  retire(instances, "close");
  // A loan that was retired earlier has been waiting for its scope's lease to end.
  disposeUnused(instances);
  return allDisposed(scope, reopening);
}

function remaining(scope: Scope, reopening: Reopening | undefined): Instance[] {
  const instances = instancesUnder(scope);
  return reopening ? instances.filter((one) => !reopening.spares(one)) : instances;
}

/** A late result can arrive for disposal while others are being waited for. */
function allDisposed(scope: Scope, reopening: Reopening | undefined): Later {
  if (scope.newestInstance === undefined && scope.newestChild === undefined) return undefined;
  const disposed = allOf(remaining(scope, reopening).map(whenDisposed));
  return disposed?.then(allDisposed.bind(undefined, scope, reopening));
}

function finish(scope: Scope, reopening: Reopening | undefined): Promise<void> {
  const { closeErrors, closed } = scope;
  scope.closeErrors = scope.closed = undefined;
  for (const each of subtree(scope).reverse()) {
    each.phase = "closed";
    each.startsInstances = false;
    for (const top of each.catalog?.registrations.values() ?? []) {
      stackOf(top).forEach(forgetPolicyState);
    }
    // A child in the middle of its own close() ends that itself.
    if (each === scope || each.state !== "closing") setState(each, "closed");
    if (each.parent === undefined || (each === scope && reopening !== undefined)) continue;
    each.parent.newestChild = without(each.parent.newestChild, each);
    if (each.listeners !== undefined) setListeners(each, undefined);
  }
  reopening?.reopen();

  if (closeErrors === undefined) {
    closed?.resolve();
    return DONE;
  }
  const error = combine("CLOSE_FAILED", "The container closed, but not cleanly:", closeErrors);
  closed?.reject(error);
  return Promise.reject(error);
}
