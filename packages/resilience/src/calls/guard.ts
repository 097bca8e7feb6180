import type { CallGuard, CallsInfo, GuardedCall, GuardHost } from "@switchgear/core";
import { Attempts } from "./attempt/attempts.js";
import { Call } from "./call.js";
import type { Ending } from "./ending.js";
import type { CallSettings } from "./settings.js";
import { Admit } from "./strategies/admit.js";
import { Fallback } from "./strategies/fallback.js";
import { HandBack } from "./strategies/hand-back.js";
import { Hedge } from "./strategies/hedge.js";
import { Rate } from "./strategies/rate.js";
import { Record } from "./strategies/record.js";
import { ReportToEnclosing } from "./strategies/report-to-enclosing.js";
import { Retry } from "./strategies/retry.js";
import type { Reply, Strategy } from "./strategy.js";

/** One key's guard on calls: a chain of strategies, composed once. */
export class Guard implements CallGuard {
  readonly #host: GuardHost;
  readonly #timeoutMs: number;
  readonly #strategies: Strategy[] = [];
  readonly #chain: Strategy;
  /** A constructor or a health check is how a sick key gets well, so nothing may refuse its calls. */
  readonly #exemptChain: Strategy;

  constructor(settings: CallSettings, host: GuardHost) {
    const { rate, hedge, retry } = settings;
    this.#host = host;
    this.#timeoutMs = settings.timeoutMs;

    // From the dependency outwards.
    const attempts = this.#add(new Attempts(settings, host));
    let next = this.#add(new Admit(attempts, settings, host));
    if (rate) next = this.#add(new Rate(next, rate, host));
    next = this.#add(new HandBack(next));
    if (hedge) next = this.#add(new Hedge(next, hedge));
    if (retry.maxAttempts > 1) next = this.#add(new Retry(next, retry));
    next = this.#add(new ReportToEnclosing(next));
    next = this.#add(new Record(next, host));
    this.#chain = this.#add(new Fallback(next));
    this.#exemptChain = new Fallback(new HandBack(attempts));
  }

  call(request: GuardedCall): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const call = new Call(this.#host, request, this.#timeoutMs);
      const chain = request.exempt ? this.#exemptChain : this.#chain;
      chain.run({ call, now: call.beganAt }, new Answer(resolve, reject));
    });
  }

  describe(): CallsInfo {
    const parts = this.#strategies.map((strategy) => strategy.describe?.());
    return Object.assign({ retried: 0 }, ...parts) as CallsInfo;
  }

  setCircuit(circuit: "open" | "closed"): void {
    for (const strategy of this.#strategies) strategy.setCircuit?.(circuit);
  }

  dispose(): void {
    for (const strategy of this.#strategies) strategy.dispose?.();
  }

  #add(strategy: Strategy): Strategy {
    this.#strategies.push(strategy);
    return strategy;
  }
}

class Answer implements Reply {
  declare private readonly resolve: (value: unknown) => void;
  declare private readonly reject: (error: unknown) => void;

  constructor(resolve: (value: unknown) => void, reject: (error: unknown) => void) {
    this.resolve = resolve;
    this.reject = reject;
  }

  send(ending: Ending): void {
    if (ending.ok) this.resolve(ending.value);
    else this.reject(ending.error);
  }
}
