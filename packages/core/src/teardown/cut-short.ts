/** A scope's work that failed through no fault of its caller, who therefore has to be told. */
import { describeError } from "../errors/error-info.js";
import type { ErrorInfo } from "../errors/error-info.js";
import { SwitchgearError } from "../errors/switchgear-error.js";
import { dependenciesOf } from "../model/holds.js";
import { Owner, State } from "../model/instance.js";
import type { Instance, WorkFailure } from "../model/instance.js";
import { inOrder } from "../model/order.js";
import { Phase } from "../model/scope.js";
import type { Cut, Scope } from "../model/scope.js";

/** Fails the work of the instance's scope, if that was counting on the instance. */
export function noteRetirement(instance: Instance, byClose: boolean, why: ErrorInfo | null): void {
  const { scope, registration, owner, forwards } = instance;
  if (owner !== Owner.Scope || forwards || !instance.built) return;
  if (byClose && scope.state === "closing") return;
  const cut = (scope.cut ??= newCut(retiredError(registration.name, byClose, why)));
  if (registration.recipe.options.rebuild !== false) return;
  // Its work is committed by hand, so no cleanup will say whether any was lost.
  cut.rolledBack = true;
  cut.spent.push(registration.id);
}

/**
 * A dependent may write as it is disposed, as a unit of work does. If that fails, what it was built
 * on must not commit the rest. The close that is in progress tells the caller.
 */
export function noteFailedTeardown(instance: Instance, error: unknown): void {
  if (instance.scope.state !== "closing" || instance.scope.phase === Phase.Open) return;
  const beneath = (one: Instance) => (one.longLived ? [] : dependenciesOf(one));
  for (const held of inOrder(beneath(instance), beneath)) {
    const isOneOff = held.registration.recipe.options.rebuild === false;
    if (isOneOff && held.scope === instance.scope) held.workFailure ??= { error };
  }
}

/** A parent that closes with an error fails the scopes under it, whose own callers do not know. */
export function cutOf(scope: Scope): Cut | undefined {
  if (scope.cut !== undefined || scope.phase === Phase.Closed) return scope.cut;
  const failure = failureAbove(scope);
  if (failure === undefined) return undefined;
  const message = `A parent of this scope closed with an error: ${describeError(failure.error).message}`;
  return (scope.cut = newCut(new SwitchgearError("CLOSED", message)));
}

/** What `context.failure` gives. It looks up the owners: dependents, then a lease or a scope. */
export function failureOfOwner(instance: Instance): WorkFailure | undefined {
  const { workFailure, owner, asker, scope } = instance;
  if (workFailure !== undefined || owner === Owner.Lease) return workFailure;
  if (owner === Owner.Dependent) return failureOfOwner(asker!);
  const cut = cutOf(scope);
  if (cut === undefined) return scope.workFailure ?? neverUsed(instance);
  cut.rolledBack = true;
  return scope.workFailure ?? failureAbove(scope) ?? { error: cut.error };
}

/** The error that closing owes its caller, once. One who closes with an error knows already. */
export function takeUntoldLoss({ cut, workFailure }: Scope): SwitchgearError | undefined {
  if (cut === undefined || !cut.rolledBack || cut.told) return undefined;
  cut.told = true;
  return workFailure === undefined ? cut.error : undefined;
}

/**
 * What to throw for work that failed. If it had been rolled back by then, its own error is likely to
 * be a driver's complaint about that, which would hide that the work is worth doing again.
 */
export function blameLoss({ cut }: Scope, error: unknown): unknown {
  const saysSo = error instanceof SwitchgearError && error.code === "CLOSED";
  if (cut === undefined || !cut.rolledBack || saysSo) return error;
  return new SwitchgearError("CLOSED", cut.error.message, { key: cut.error.key, cause: error });
}

function newCut(error: SwitchgearError): Cut {
  return { error, rolledBack: false, told: false, spent: [] };
}

function failureAbove(scope: Scope): WorkFailure | undefined {
  let above = scope.parent;
  while (above !== undefined && above.workFailure === undefined) above = above.parent;
  return above?.workFailure;
}

/** An instance that is disposed before anybody has been given it has nothing to commit. */
function neverUsed({ scope, state, registration }: Instance): WorkFailure | undefined {
  const disposed = state === State.Disposing || state === State.Disposed;
  const scopeIsOpen = scope.state !== "closing" && scope.state !== "closed";
  if (!disposed || !scopeIsOpen || scope.parent === undefined) return undefined;
  const key = registration.name;
  return { error: new SwitchgearError("CLOSED", `"${key}" was disposed unused.`, { key }) };
}

function retiredError(key: string, byClose: boolean, why: ErrorInfo | null): SwitchgearError {
  const cause = why ? ` "${why.key ?? key}" failed: ${why.message}` : "";
  const message =
    `"${key}" was ${byClose ? "closed with a parent" : "retired"} while its scope was open, ` +
    `so the scope's work has failed. Do it again in a new scope.${cause}`;
  return new SwitchgearError("CLOSED", message, { key });
}
