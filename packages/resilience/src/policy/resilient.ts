import type { Policy, PolicyBuild, PolicyHost, PolicyInfo, PolicyRunner } from "@switchgear/core";
import { attempt } from "./attempt.js";
import { Circuit, msUntil } from "./circuit.js";
import { type ResilientOptions, type Settings, toSettings } from "./options.js";
import { retry } from "./retry.js";

/**
 * A policy that limits each attempt to build a key, retries with backoff, and opens a circuit when
 * attempts keep failing. It guards building a component, not each call to it.
 *
 * One policy can serve many keys and containers: each key gets a circuit of its own.
 *
 * @throws `INVALID_ARGUMENT` for an option that is misspelt or out of range.
 */
export function resilient(options: ResilientOptions = {}): Policy {
  const settings = toSettings(options);
  return { attach: (host) => new Runner(settings, host) };
}

class Runner implements PolicyRunner {
  readonly #settings: Settings;
  readonly #host: PolicyHost;
  readonly #circuit: Circuit;
  /** The builds that are between two attempts, and when each will make its next. */
  readonly #backoffs = new Map<PolicyBuild, number>();

  constructor(settings: Settings, host: PolicyHost) {
    this.#settings = settings;
    this.#host = host;
    this.#circuit = new Circuit(settings.breaker, host);
  }

  async run(build: PolicyBuild): Promise<void> {
    const outcome = await retry(
      {
        attempt: () => this.#circuit.guard(() => attempt(build, this.#settings.timeoutMs)),
        mayContinue: () => this.#circuit.closed && !build.signal.aborted,
        backOff: async (attempt, delayMs, error) => {
          this.#backoffs.set(build, performance.now() + delayMs);
          this.#host.retrying(attempt, delayMs, error);
          await pause(delayMs, build.signal);
          this.#backoffs.delete(build);
        },
      },
      this.#settings.retry,
    );
    if (outcome.kind !== "built") throw outcome.error;
  }

  describe(): PolicyInfo {
    const info = this.#circuit.describe();
    if (info.retryAfterMs !== null || this.#backoffs.size === 0) return info;
    const next = [...this.#backoffs.values()].reduce((a, b) => Math.min(a, b));
    return { ...info, retryAfterMs: msUntil(next) };
  }

  diedEarly(times: number, reason: unknown): void {
    this.#circuit.diedEarly(times, reason);
  }

  /** The timers of attempts and backoffs are not ended here: they end with their build's signal. */
  dispose(): void {
    this.#circuit.dispose();
  }
}

/** Waits `ms`, or until `signal` aborts. It uses the global timer, which users' tests can fake. */
function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const end = () => {
      clearTimeout(timer);
      signal.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal.addEventListener("abort", end);
  });
}
