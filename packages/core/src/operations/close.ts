import type { CloseOptions } from "../contract/options.js";
import { closedError } from "../errors/build-errors.js";
import { combine } from "../errors/switchgear-error.js";
import type { SwitchgearError } from "../errors/switchgear-error.js";
import { setListeners, setState } from "../events/emit.js";
import { AttemptState } from "../model/attempt.js";
import { steps } from "../model/hooks.js";
import { State, whenDisposed } from "../model/instance.js";
import type { Instance } from "../model/instance.js";
import { without } from "../model/list.js";
import { instancesUnder, isWithin, Phase, subtree } from "../model/scope.js";
import type { Scope } from "../model/scope.js";
import { forgetPolicyStates } from "../registry/policies.js";
import { fail } from "../resolution/outcome.js";
import { isScopesLoan } from "../resolution/pool.js";
import {
  isCallersForm,
  moveOutIfUnaffected,
  orderForClosing,
  splitForDraining,
} from "../teardown/close-order.js";
import { takeUntoldLoss } from "../teardown/cut-short.js";
import { DEFAULT_TEARDOWN_MS, withDeadline } from "../teardown/deadline.js";
import { disposeUnused } from "../teardown/dispose.js";
import { retire, retireExactly } from "../teardown/retire.js";
import { isActive, stopAll } from "../teardown/stop.js";
import { allOf, andThen, deferred, ignore } from "../timing/later.js";
import type { Later } from "../timing/later.js";

/** What a reset changes about closing: it spares some instances, and then opens the scope again. */
export interface Reopening {
  readonly ends: (instance: Instance) => boolean;
  reopen(): void;
}

const NO_SLOTS = [undefined];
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
  // A stack trace is too dear for every request, whose own stop hooks this call has only just begun.
  const mayBeCaller = ({ activity, attempt, longLived }: Instance) =>
    (longLived ? activity : activity?.state === "starting") ||
    attempt?.state === AttemptState.Aborted;
  const step =
    (joining || instancesUnder(scope).some(mayBeCaller)) && (await steps.waitingSubject());
  if (!step || !isWithin(step.instance.scope, scope)) await closing;
}

export function close(scope: Scope, options?: CloseOptions, reopening?: Reopening): Promise<void> {
  // If its parent closed it, this is the first chance to tell its own caller what that cost.
  if (scope.state === "closed") return settled(closeError(scope, undefined));
  if (scope.state === "closing") return closeAgain(scope, options);
  const starting = scope.state === "starting";
  setState(scope, "closing");
  if (options?.delayMs && !starting) return closeAfterDelay(scope, options, reopening);
  return shutDown(scope, starting, options, reopening);
}

/** What is closing it may be a reset, which opens it again. */
function closeAgain(scope: Scope, options: CloseOptions | undefined): Promise<void> {
  return endOfClosing(scope).finally(() => close(scope, options));
}

/** Settles as the close or reset in progress does. */
export function endOfClosing(scope: Scope): Promise<void> {
  return (scope.closed ??= deferred()).promise;
}

async function closeAfterDelay(scope: Scope, options: CloseOptions, reopening?: Reopening) {
  await new Promise((done) => setTimeout(done, options.delayMs));
  await shutDown(scope, false, options, reopening);
}

function shutDown(scope: Scope, starting: boolean, options?: CloseOptions, reopening?: Reopening) {
  const stopped = stopPhase(scope, starting);
  const disposed =
    stopped?.then(disposePhase.bind(undefined, scope, reopening)) ?? disposePhase(scope, reopening);
  return disposed === undefined
    ? finish(scope, reopening)
    : finishAfter(disposed, scope, options, reopening);
}

async function finishAfter(
  work: Later,
  scope: Scope,
  options?: CloseOptions,
  reopening?: Reopening,
) {
  const timeoutMs = options?.timeoutMs ?? DEFAULT_TEARDOWN_MS;
  await withDeadline(work, timeoutMs, () => instancesUnder(scope), true);
  await finish(scope, reopening);
}

/** Everything still resolves here, so that requests can drain. */
function stopPhase(scope: Scope, starting: boolean): Later {
  if (scope.phase === Phase.Open) scope.phase = Phase.Stopping;
  interrupt(scope);
  if (starting) scope.startsInstances = false;
  return hasAnythingToStop(scope) ? stopInstances(scope, starting) : undefined;
}

function hasAnythingToStop(scope: Scope): boolean {
  for (let next = scope.newestInstance; next !== undefined; next = next.older) {
    if (next.state === State.Building || isActive(next)) return true;
  }
  return scope.newestChild !== undefined;
}

function stopInstances(scope: Scope, starting: boolean): Later {
  const instances = instancesUnder(scope);
  const building = instances.filter(({ state }) => state === State.Building);
  if (starting) retire(building, "close");
  for (const instance of building) {
    const backingOff = instance.waits?.controller && instance.attempt?.state === AttemptState.Over;
    if (backingOff) fail(instance, closedError());
  }
  if (!instances.some(isActive)) return undefined;
  for (const instance of instances) orderForClosing(scope, instance);
  // What belongs to a request in flight is stopped when its own scope closes.
  const stoppable = instances.filter((one) => one.scope === scope || one.registration.shared);
  const [first, last] = splitForDraining(scope, stoppable);
  return andThen(stopAll(first), () => stopAll(last));
}

function interrupt(scope: Scope): void {
  const { interrupts } = scope;
  if (interrupts === undefined) return;
  scope.interrupts = undefined;
  interrupts.forEach((callback) => callback());
}

function disposePhase(scope: Scope, reopening: Reopening | undefined): Later {
  if (scope.newestChild === undefined) beginDisposing(scope);
  else subtree(scope).forEach(beginDisposing);
  const instances = remaining(scope, reopening);
  // Then there are no dependents to look for: they are all here, and none is retired already.
  let selfContained = scope.newestChild === undefined && !scope.holdsAcrossScopes;
  for (let index = 0; index < instances.length; index++) {
    const instance = instances[index]!;
    if (instance.forwards && isScopesLoan(instance)) instance.leases = 0;
    if (instance.forwards && isCallersForm(instance)) {
      moveOutIfUnaffected(scope, instance);
      selfContained = false;
    }
    if (instance.forwards || instance.registration.takesPartInStart)
      orderForClosing(scope, instance);
    if (!instance.live) selfContained = false;
  }
  if (selfContained) retireExactly(instances, "close", null);
  else {
    retire(remaining(scope, reopening), "close");
    // A loan that was retired earlier has been waiting for its scope's lease to end.
    disposeUnused(instances);
  }
  return allDisposed(scope, reopening);
}

function beginDisposing(scope: Scope): void {
  if (scope.phase !== Phase.Closed) scope.phase = Phase.Disposing;
  interrupt(scope);
}

function remaining(scope: Scope, reopening: Reopening | undefined): Instance[] {
  const instances = instancesUnder(scope);
  return reopening === undefined ? instances : instances.filter(reopening.ends);
}

/** While those are waited for, a late result can arrive and a disposer can ask for a form. */
function allDisposed(scope: Scope, reopening: Reopening | undefined): Later {
  if (scope.newestInstance === undefined && scope.newestChild === undefined) return undefined;
  const disposed = allOf(remaining(scope, reopening).map(whenDisposed));
  return disposed?.then(disposePhase.bind(undefined, scope, reopening));
}

function finish(scope: Scope, reopening: Reopening | undefined): Promise<void> {
  const { closeErrors, closed } = scope;
  const error = closeError(scope, closeErrors);
  scope.closeErrors = scope.closed = undefined;
  if (scope.newestChild !== undefined) subtree(scope).slice(1).reverse().forEach(finishChild);
  endScope(scope);
  setState(scope, "closed");
  if (reopening === undefined) leaveParent(scope);
  else reopening.reopen();

  if (error === undefined) closed?.resolve();
  else closed?.reject(error);
  return settled(error);
}

function closeError(scope: Scope, failures: SwitchgearError[] | undefined) {
  const loss = takeUntoldLoss(scope);
  // First, so that it is the cause.
  const errors = loss === undefined ? failures : [loss, ...(failures ?? [])];
  return errors && combine("CLOSE_FAILED", "The container closed, but not cleanly:", errors);
}

function settled(error: SwitchgearError | undefined): Promise<void> {
  return error === undefined ? DONE : Promise.reject(error);
}

function finishChild(child: Scope): void {
  endScope(child);
  // One in the middle of its own close() ends that itself.
  if (child.state !== "closing") setState(child, "closed");
  leaveParent(child);
}

function endScope(scope: Scope): void {
  scope.phase = Phase.Closed;
  scope.slots = NO_SLOTS;
  scope.startsInstances = false;
  if (scope.catalog !== undefined) scope.catalog.registrations.forEach(forgetPolicyStates);
}

function leaveParent(scope: Scope): void {
  if (scope.parent === undefined) return;
  scope.parent.newestChild = without(scope.parent.newestChild, scope);
  if (scope.listeners !== undefined) setListeners(scope, undefined);
}
