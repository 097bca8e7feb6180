import type { CallGuard, CallsInfo, GuardedCall, GuardHost } from "@switchgear/core";
import { Call } from "./call.js";
import { GuardState } from "./guard-state.js";
import type { CallSettings } from "./options.js";

/** One key's guard on calls, as the container sees it. */
export class Guard implements CallGuard {
  readonly #state: GuardState;

  constructor(settings: CallSettings, host: GuardHost) {
    this.#state = new GuardState(settings, host);
  }

  call(request: GuardedCall): Promise<unknown> {
    return new Call(this.#state, request).run();
  }

  describe(): CallsInfo {
    const { circuit, cause, limiter, totals } = this.#state;
    return {
      circuit: circuit.state,
      retryAfterMs: circuit.retryAfterMs,
      error: cause,
      inFlight: limiter.inFlight,
      waiting: limiter.waiting,
      limit: limiter.limit === Infinity ? null : limiter.limit,
      ...totals,
    };
  }

  setCircuit(circuit: "open" | "closed"): void {
    this.#state.circuit.set(circuit);
  }

  dispose(): void {
    this.#state.circuit.dispose();
    this.#state.limiter.dispose();
    this.#state.deadlines.dispose();
  }
}
