import type { CallContext, CallOptions } from "../contract/call-options.js";
import type { GuardedCall } from "../contract/guard.js";
import { checkCall, checkFunction, expected, invalid } from "../errors/arguments.js";
import type { KeyNeed } from "../keys/key.js";
import type { Instance } from "../model/instance.js";
import type { Registration } from "../model/registration.js";
import type { Scope } from "../model/scope.js";
import { findTargetOrThrow, lookUp } from "../registry/lookup.js";
import { guardOf, overriddenBy } from "../registry/policies.js";
import { ignore, unlessAborted } from "../timing/later.js";
import { InsideCall, OutsideCall } from "./guarded-calls.js";

type Options = CallOptions<unknown> | undefined;

const NO_OPTIONS = {};
const NEED_A_GUARD = ["idempotent", "timeoutMs", "defaultTimeoutMs"] as const;
const OPTIONS = [...NEED_A_GUARD, "signal", "partition", "shouldRetry", "isIsolated", "fallback"];

/** `container.call()` and `ref.call()`. */
export function callKey(
  scope: Scope,
  key: KeyNeed,
  work: (value: unknown, context: CallContext) => unknown,
  options: Options,
): Promise<unknown> {
  try {
    check(work, options);
    const found = lookUp(scope, key);
    const registration = found && found.mode !== "alias" ? found : findTargetOrThrow(scope, key.id);
    return forward(
      new OutsideCall(scope, key, registration, work, options ?? NO_OPTIONS),
      registration,
    );
  } catch (error) {
    return Promise.reject(error);
  }
}

/** `context.call()`. */
export function callInstance(
  instance: Instance,
  work: (context: CallContext) => unknown,
  options: Options,
): Promise<unknown> {
  try {
    check(work, options);
    return forward(new InsideCall(instance, work, options ?? NO_OPTIONS), instance.registration);
  } catch (error) {
    return Promise.reject(error);
  }
}

function check(work: unknown, options: Options): void {
  checkFunction("The work given to call()", work);
  if (options === undefined) return;
  checkCall("call()", options, OPTIONS);
  const { idempotent = false, partition = "", shouldRetry, isIsolated, fallback } = options;
  if (typeof partition !== "string") throw expected("partition", "a string", partition);
  if (typeof idempotent !== "boolean") throw expected("idempotent", "true or false", idempotent);
  if (shouldRetry !== undefined) checkFunction("shouldRetry", shouldRetry);
  if (isIsolated !== undefined) checkFunction("isIsolated", isIsolated);
  if (fallback !== undefined) checkFunction("fallback", fallback);
}

function forward(call: GuardedCall, registration: Registration) {
  const guard = guardOf(registration);
  if (guard !== undefined) return guard.call(call);
  const option = NEED_A_GUARD.find((name) => (call.options[name] ?? false) !== false);
  // An override of a key that is not registered may stand in for one that has a guard.
  if (option !== undefined && overriddenBy(registration) !== undefined) {
    const fix = "Give it resilient({ calls: true }).";
    throw invalid(`"${registration.name}" has no guard on calls, which ${option} needs. ${fix}`);
  }
  return runUnguarded(call);
}

async function runUnguarded(call: GuardedCall): Promise<unknown> {
  const { signal, fallback } = call.options;
  const recover = (error: unknown) => {
    if (fallback === undefined || signal?.aborted) throw error;
    return fallback(error);
  };
  signal?.throwIfAborted();
  const { context, stopListening } = soleAttempt(
    signal ?? call.exempt ?? new AbortController().signal,
  );
  const taken = call.lease(context);
  const leased = taken instanceof Promise ? await taken : { ok: true as const, value: taken };
  if (!leased.ok) return recover(leased.error);
  const lease = leased.value;
  const working = (async () => await lease.run(context))().finally(
    () => (stopListening(), lease.release()),
  );
  try {
    await unlessAborted(working.then(ignore), signal);
  } catch (error) {
    return recover(error);
  }
  return working;
}

/** The signal may be the caller's own, which outlives the work and must not keep its listeners. */
function soleAttempt(signal: AbortSignal) {
  const stops: (() => void)[] = [];
  const context: CallContext = {
    attempt: 1,
    signal,
    onAbort(listener) {
      const tell = () => listener(signal.reason);
      if (signal.aborted) return tell();
      signal.addEventListener("abort", tell);
      stops.push(() => signal.removeEventListener("abort", tell));
    },
  };
  return { context, stopListening: () => stops.forEach((stop) => stop()) };
}
