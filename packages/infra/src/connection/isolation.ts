import type { CallGuard, GuardedCall } from "@switchgear/core";

const isolated = new WeakSet<object>();

/** Notes that `error` says nothing about other calls, as when one session of a pool is ended. */
export function isolate(error: Error): void {
  isolated.add(error);
}

/** Whether `error` or one of its causes was given to {@link isolate}. */
export function isIsolated(error: unknown): boolean {
  const seen = new Set<object>();
  for (let next = error; next instanceof Object && !seen.has(next);) {
    if (isolated.has(next)) return true;
    seen.add(next);
    next = (next as Error).cause;
  }
  return false;
}

/**
 * Keeps isolated failures from the circuit, also in a `container.call` that the user makes. They
 * are still failures, which a call can retry or fall back from.
 */
export function sparingIsolated(guard: CallGuard): CallGuard {
  return {
    call(call) {
      const own = call.options.isIsolated;
      const either = own ? (error: unknown) => own(error) || isIsolated(error) : isIsolated;
      return guard.call(withOptions(call, { ...call.options, isIsolated: either }));
    },
    describe: () => guard.describe(),
    setCircuit: (circuit) => guard.setCircuit(circuit),
    dispose: () => guard.dispose(),
  };
}

/** A view rather than a copy, since a call has getters and private fields. */
function withOptions(call: GuardedCall, options: GuardedCall["options"]): GuardedCall {
  return new Proxy(call, {
    get(target, name) {
      const value: unknown = name === "options" ? options : Reflect.get(target, name);
      return typeof value === "function" ? (value.bind(target) as unknown) : value;
    },
  });
}
