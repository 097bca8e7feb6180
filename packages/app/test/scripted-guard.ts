import type { CircuitState, ErrorInfo, GuardHost, Policy } from "@switchgear/core";

/** A policy for one key, whose call circuit the test moves. It builds once and makes no calls. */
export function scriptedGuard() {
  let guardHost: GuardHost | undefined;
  let circuit: CircuitState = "closed";
  let error: ErrorInfo | null = null;
  const become = (next: CircuitState, message?: string) => {
    const changed = next !== circuit;
    circuit = next;
    error = message === undefined ? null : { code: null, message, key: guardHost?.key ?? null };
    if (changed) guardHost?.circuitChanged(circuit, error);
  };
  const totals = { succeeded: 0, failed: 0, timedOut: 0, refused: 0, ignored: 0, retried: 0 };
  const load = { inFlight: 0, waiting: 0, limit: null, fallbacks: 0, retryAfterMs: null };
  const policy: Policy = {
    attach(host) {
      return {
        run: (build) => build.attempt(build.signal),
        describe: () => ({ circuit: "closed", failures: 0, retryAfterMs: null }),
        setCircuit: (state) => host.circuitChanged(state),
        dispose: () => undefined,
      };
    },
    guard(host) {
      guardHost = host;
      return {
        call: () => Promise.reject(new Error("This guard makes no calls.")),
        describe: () => ({ circuit, error, ...totals, ...load }),
        setCircuit: (state) => become(state),
        dispose: () => undefined,
      };
    },
  };
  return { policy, become };
}
