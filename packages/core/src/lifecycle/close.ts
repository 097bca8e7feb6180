import { closedError } from "../errors/refusals.js";
import { combine } from "../errors/switchgear-error.js";
import { setListeners, setState } from "../introspection/emit.js";
import type { Instance } from "../model/instance.js";
import { cut } from "../model/link.js";
import type { Registration } from "../model/registration.js";
import { dropPlans, forgetDrafts, instancesUnder, subtree } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { ambient } from "../resolution/ambient.js";
import { fail } from "../resolution/outcome.js";
import { allOf, andThen, deferred } from "../timing/later.js";
import type { Later } from "../timing/later.js";
import { orderForClosing, splitForDraining } from "./close-order.js";
import { DEFAULT_TEARDOWN_MS, withDeadline } from "./deadline.js";
import { letGo, sweep } from "./dispose.js";
import type { CloseOptions } from "./options.js";
import { retire } from "./retire.js";
import { stopAll } from "./stop.js";

/** What a reset changes about closing: it spares some instances, and then opens the scope again. */
export interface Reopening {
  spares(instance: Instance): boolean;
  reopen(): void;
}

const DONE = /* @__PURE__ */ Promise.resolve();

export function close(scope: Scope, options?: CloseOptions, reopening?: Reopening): Promise<void> {
  if (scope.state === "closed") return DONE;
  // What is closing it may be a reset, which opens it again.
  if (scope.state === "closing") return endOfClosing(scope).finally(() => close(scope, options));
  if (options === undefined && isBare(scope)) return closeBare(scope);
  const starting = scope.state === "starting";
  setState(scope, "closing");

  const timeoutMs = options?.timeoutMs ?? DEFAULT_TEARDOWN_MS;
  const delayMs = starting ? 0 : options?.delayMs;
  const shutDown = () => {
    const work = andThen(stopPhase(scope, starting), () => disposePhase(scope, reopening));
    return work && withDeadline(work, timeoutMs, () => instancesUnder(scope), true);
  };
  const work = delayMs
    ? new Promise((done) => setTimeout(done, delayMs)).then(shutDown)
    : shutDown();
  return work === undefined ? finish(scope, reopening) : work.then(() => finish(scope, reopening));
}

/** Settles as the close or reset in progress does. */
export function endOfClosing(scope: Scope): Promise<void> {
  return (scope.closed ??= deferred()).promise;
}

/** Whether it is a child with nothing to stop, dispose or tell, as many a request's scope is. */
function isBare(scope: Scope): boolean {
  const { links, holders, children, catalog, listeners, interrupts } = scope;
  const occupied = holders ?? children ?? catalog ?? listeners ?? interrupts;
  return links !== undefined && occupied === undefined && ambient.surface === undefined;
}

function closeBare(scope: Scope): Promise<void> {
  scope.state = scope.phase = "closed";
  forgetDrafts(scope);
  cut(scope.links!);
  return DONE;
}

/** Everything still resolves here, so that requests can drain. */
function stopPhase(scope: Scope, starting: boolean): Later {
  if (scope.phase === "open") scope.phase = "stopping";
  dropPlans(scope);
  interrupt(scope);
  const instances = instancesUnder(scope);
  if (starting) {
    scope.live = false;
    retire(
      instances.filter(({ build }) => build),
      "close",
    );
  }
  for (const instance of instances) {
    const backingOff = instance.build?.controller && instance.build.attempt?.over;
    if (backingOff) fail(instance, closedError());
  }
  if (!scope.family.hasHooks) return undefined;
  if (scope.family.hasOrdering) orderForClosing(instances);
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
  const unleased: Instance[] = [];
  for (const each of subtree(scope)) {
    if (each.phase !== "closed") each.phase = "disposing";
    dropPlans(each);
    interrupt(each);
    if (each.leases !== undefined) letGo(each.leases, unleased);
  }
  const remaining = () => instancesUnder(scope).filter((one) => !reopening?.spares(one));
  const instances = remaining();
  if (scope.family.hasOrdering) orderForClosing(instances);
  retire(instances, "close");
  sweep(unleased);

  // A late result can arrive for disposal while others are being waited for.
  const drained = (): Later => allOf(remaining().map((one) => one.gone()))?.then(drained);
  return drained();
}

function finish(scope: Scope, reopening: Reopening | undefined): Promise<void> {
  const { failures, closed } = scope;
  scope.failures = scope.closed = undefined;
  for (const each of subtree(scope).reverse()) {
    each.phase = "closed";
    each.live = false;
    for (const top of each.catalog?.registrations.values() ?? []) {
      for (let next: Registration | undefined = top; next; next = next.beneath) next.forgetPolicy();
    }
    // A child in the middle of its own close() ends that itself.
    if (each === scope || each.state !== "closing") setState(each, "closed");
    if (each === scope && reopening !== undefined) continue;
    if (each.links !== undefined) cut(each.links);
    if (each.listeners !== undefined && each.depth > 0) setListeners(each, undefined);
  }
  reopening?.reopen();

  if (failures === undefined) {
    closed?.resolve();
    return DONE;
  }
  const error = combine("CLOSE_FAILED", "The container closed, but not cleanly:", failures);
  closed?.reject(error);
  return Promise.reject(error);
}
